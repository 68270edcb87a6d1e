package org.concordsmt.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads times such as {@code 500ms}, {@code 1.5s}, {@code 10m} and {@code 2h}; seconds by default.
 */
final class Durations implements ITypeConverter<Duration> {
  private static final Pattern TIME = Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*([a-z]*)");
  private static final Map<String, Long> MILLIS =
      Map.of(
          "ms",
          1L,
          "",
          1_000L,
          "s",
          1_000L,
          "m",
          60_000L,
          "min",
          60_000L,
          "h",
          3_600_000L,
          "d",
          86_400_000L);

  /** A hundred years: as good as no limit, and still a {@code long} in nanoseconds. */
  private static final BigDecimal LONGEST = BigDecimal.valueOf(Duration.ofDays(36_500).toMillis());

  @Override
  public Duration convert(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    Long unit = time.matches() ? MILLIS.get(time.group(2)) : null;
    if (unit == null || new BigDecimal(time.group(1)).signum() == 0) {
      throw new TypeConversionException(
          "'" + text + "' is not a positive time such as 500ms, 10s, 5m or 2h");
    }
    BigDecimal millis = new BigDecimal(time.group(1)).multiply(BigDecimal.valueOf(unit));
    return Duration.ofMillis(millis.min(LONGEST).setScale(0, RoundingMode.UP).longValueExact());
  }
}
