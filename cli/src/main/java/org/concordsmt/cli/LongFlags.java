package org.concordsmt.cli;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.PeekingIterator;
import com.google.common.primitives.Longs;
import java.io.File;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The flags of an executable on which each option is {@code --name}, {@code --no-name}, {@code
 * --name=value} or {@code --name value}.
 */
abstract class LongFlags extends Flags {
  private static final Pattern FLAG = Pattern.compile("(?s)(--?)([A-Za-z][\\w-]*)(?:=(.*))?");

  /** A value is a number or a word, so it looks like no flag and like few files. */
  private static final Pattern VALUE = Pattern.compile("[0-9.]+|smt(lib)?2\\.[0-9]|\\w[\\w-]*");

  private final ImmutableMap<String, String> shortNames;

  LongFlags(ImmutableMap<String, String> shortNames) {
    this.shortNames = shortNames;
  }

  /** Takes an option by its long name, and tells whether the executable has it with this value. */
  abstract boolean take(String name, String value);

  @Override
  final boolean take(String arg, PeekingIterator<String> following) {
    Matcher flag = FLAG.matcher(arg);
    String name =
        !flag.matches()
            ? null
            : flag.group(1).equals("-") ? shortNames.get(flag.group(2)) : flag.group(2);
    if (name == null) {
      return false;
    } else if (flag.group(3) != null) {
      return take(name, flag.group(3));
    } else if (name.startsWith("no-")) {
      return take(name.substring("no-".length()), "false");
    }
    boolean valued =
        following.hasNext()
            && VALUE.matcher(following.peek()).matches()
            && !new File(following.peek()).isFile();
    return take(name, valued ? following.next() : "true");
  }

  /** Limits the whole run, and tells whether the value is a number of milliseconds. */
  final boolean limitTo(String millis) {
    Optional<Long> number = Optional.ofNullable(Longs.tryParse(millis)).filter(given -> given >= 0);
    number.map(Duration::ofMillis).ifPresent(this::limitTo);
    return number.isPresent();
  }
}
