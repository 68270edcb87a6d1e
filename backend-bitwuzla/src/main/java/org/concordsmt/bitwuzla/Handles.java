package org.concordsmt.bitwuzla;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;

/**
 * A list of native objects to free together. The binding allocates a new one for each term, sort or
 * vector that it returns, even for a term that it has returned before.
 */
final class Handles implements AutoCloseable {
  private final List<Owned> owned = new ArrayList<>();

  private record Owned(long handle, LongConsumer destructor) {}

  long own(long handle, LongConsumer destructor) {
    owned.add(new Owned(handle, destructor));
    return handle;
  }

  long term(long handle) {
    return own(handle, BitwuzlaNativeJNI::delete_Term);
  }

  long sort(long handle) {
    return own(handle, BitwuzlaNativeJNI::delete_Sort);
  }

  long defaultOptions() {
    return own(BitwuzlaNativeJNI.new_Options__SWIG_0(), BitwuzlaNativeJNI::delete_Options);
  }

  long vectorOf(List<Long> terms) {
    long vector =
        own(BitwuzlaNativeJNI.new_Vector_Term__SWIG_0(), BitwuzlaNativeJNI::delete_Vector_Term);
    terms.forEach(term -> BitwuzlaNativeJNI.Vector_Term_doAdd__SWIG_0(vector, null, term, null));
    return vector;
  }

  /** Takes over a vector and returns its terms, which are borrowed from it. */
  List<Long> termsOf(long vector) {
    own(vector, BitwuzlaNativeJNI::delete_Vector_Term);
    return IntStream.range(0, BitwuzlaNativeJNI.Vector_Term_doSize(vector, null))
        .mapToObj(i -> BitwuzlaNativeJNI.Vector_Term_doGet(vector, null, i))
        .toList();
  }

  /** Frees the objects, newest first. */
  @Override
  public void close() {
    Lists.reverse(owned).forEach(object -> object.destructor().accept(object.handle()));
    owned.clear();
  }
}
