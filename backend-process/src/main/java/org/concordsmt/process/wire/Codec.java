package org.concordsmt.process.wire;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;

/**
 * One end of a conversation in which the two sides take turns. A node or sort crosses once, and is
 * named by its number from then on, in either direction. After an exception the ends may be out of
 * step, and both must be dropped.
 */
public final class Codec {
  private final Dictionary dictionary = new Dictionary();

  /**
   * Writes formulas, sorts, values, numbers, strings, and the public records and enums of the API
   * and the SPI, in any nesting of optionals, lists, sets and maps.
   *
   * @throws SolverException for an object of any other class
   */
  public byte[] encode(Object message) {
    return new Encoder(dictionary).encode(message);
  }

  /** Reads what the other end wrote. */
  public Object decode(byte[] message) {
    return new Decoder(dictionary, message).decode();
  }

  /** Returns a decoded list under the type of its elements. */
  public static <T> List<T> listOf(Class<T> type, Object list) {
    ImmutableList.Builder<T> elements = ImmutableList.builder();
    for (Object element : (List<?>) list) {
      elements.add(type.cast(element));
    }
    return elements.build();
  }

  /** Returns a number that two builds share only if their ordinals mean the same. */
  public static int fingerprint() {
    return Arrays.deepToString(
            new Object[] {
              Tag.values(),
              Op.values(),
              SortKind.values(),
              Theory.values(),
              Feature.values(),
              Service.values(),
              UnknownReason.values()
            })
        .hashCode();
  }
}
