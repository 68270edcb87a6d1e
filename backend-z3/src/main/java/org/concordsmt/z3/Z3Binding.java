package org.concordsmt.z3;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.microsoft.z3.Native;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.SolverException;

/** Where the versions of Z3's Java binding differ. */
final class Z3Binding {
  private static final Supplier<MethodHandle> DATATYPE_SORT =
      Suppliers.memoize(Z3Binding::findDatatypeSort);

  private Z3Binding() {}

  /** Tells, without loading any of it, whether the binding is newer than the default one. */
  static boolean isNewer() {
    return Objects.requireNonNull(Z3Binding.class.getClassLoader())
            .getResource("com/microsoft/z3/FiniteSetSort.class")
        != null;
  }

  /** Returns a reference to a datatype that is still being declared. */
  static long datatypeSort(long context, long symbol) {
    try {
      return (long) DATATYPE_SORT.get().invokeExact(context, symbol);
    } catch (Throwable failure) {
      Throwables.throwIfUnchecked(failure);
      throw new SolverException("z3: " + failure, failure);
    }
  }

  private static MethodHandle findDatatypeSort() {
    MethodType plain = MethodType.methodType(long.class, long.class, long.class);
    MethodType parametric = plain.appendParameterTypes(int.class, long[].class);
    return find(plain)
        .or(() -> find(parametric).map(it -> MethodHandles.insertArguments(it, 2, 0, new long[0])))
        .orElseThrow(() -> new NoSuchMethodError("com.microsoft.z3.Native.mkDatatypeSort"));
  }

  private static Optional<MethodHandle> find(MethodType type) {
    try {
      return Optional.of(MethodHandles.lookup().findStatic(Native.class, "mkDatatypeSort", type));
    } catch (ReflectiveOperationException absent) {
      return Optional.empty();
    }
  }
}
