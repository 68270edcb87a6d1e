package org.concordsmt.cli;

import com.google.common.collect.PeekingIterator;
import java.io.File;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flags of the Z3 executable. */
final class Z3Flags extends Flags {
  /** Clients that grew up on Windows start a flag with a slash. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?s)(?:--?|/)(?:(in|smt2|nw|st|model|version)|(T|t|memory|v|rs):([0-9]{1,15})|file:(.*))");

  private static final Pattern OPTION = Pattern.compile("(?s)([A-Za-z][\\w.-]*)=(.*)");

  @Override
  boolean take(String arg, PeekingIterator<String> following) {
    Matcher flag = FLAG.matcher(arg);
    Matcher option = OPTION.matcher(arg);
    if (!(flag.matches() || option.matches()) || (!arg.startsWith("-") && new File(arg).isFile())) {
      return false;
    } else if (option.matches()) {
      set(option.group(1), option.group(2));
    } else if (flag.group(1) != null) {
      // Without a file, solve reads SMT-LIB 2 from standard input anyway, and it prints no warnings
      // of Z3.
      version |= flag.group(1).equals("version");
      statistics |= flag.group(1).equals("st");
      modelAtExit |= flag.group(1).equals("model");
    } else if (flag.group(2) != null) {
      String number = flag.group(3);
      switch (flag.group(2)) {
        case "T" -> limitTo(Duration.ofSeconds(Long.parseLong(number)));
        case "t" -> set("timeout", number);
        case "memory" -> set("memory_max_size", number);
        case "rs" -> set("random-seed", number);
        default -> set("verbosity", number);
      }
    } else {
      rest.add(flag.group(4));
    }
    return true;
  }

  @Override
  String versionLine(String number) {
    return "Z3 version " + number + " - 64 bit";
  }

  @Override
  int endLate(ResponseWriter responses) {
    responses.endWith(Optional.of("timeout"));
    return ExitStatus.CLEAN;
  }
}
