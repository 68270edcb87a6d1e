package org.concordsmt.core.solving.lowering;

import com.google.common.collect.MapMaker;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;

/**
 * Names a sort by 128 bits of its whole structure. Its text would not do: two datatypes, or a
 * datatype and a declared sort, may print alike.
 */
final class SortDigest {
  private static final Map<List<Datatype>, HashCode> OF_GROUP = new MapMaker().weakKeys().makeMap();

  private SortDigest() {}

  static String of(Sort<?> sort) {
    return add(Hashing.murmur3_128().newHasher(), sort).hash().toString();
  }

  private static Hasher add(Hasher hasher, Sort<?> sort) {
    add(hasher, sort.kind().name());
    // The text of a sort without arguments includes its indices.
    add(hasher, sort.arguments().isEmpty() ? sort.toString() : sort.name());
    hasher.putInt(sort.arguments().size());
    sort.arguments().forEach(argument -> add(hasher, argument));
    return sort.kind() == SortKind.DATATYPE
        ? hasher.putBytes(ofGroup(sort.definitions()).asBytes())
        : hasher;
  }

  private static Hasher add(Hasher hasher, String text) {
    return hasher.putInt(text.length()).putUnencodedChars(text);
  }

  private static HashCode ofGroup(List<Datatype> group) {
    HashCode known = OF_GROUP.get(group);
    if (known != null) {
      return known;
    }
    Hasher hasher = Hashing.murmur3_128().newHasher();
    for (Datatype datatype : group) {
      add(hasher, datatype.name()).putBoolean(datatype.coinductive());
      hasher.putInt(datatype.parameters().size()).putInt(datatype.constructors().size());
      datatype.parameters().forEach(parameter -> add(hasher, parameter));
      for (Datatype.Constructor constructor : datatype.constructors()) {
        add(hasher, constructor.name()).putInt(constructor.fields().size());
        constructor.fields().forEach(field -> add(add(hasher, field.name()), field.sort()));
      }
    }
    HashCode digest = hasher.hash();
    OF_GROUP.put(group, digest);
    return digest;
  }
}
