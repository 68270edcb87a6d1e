package org.concordsmt.cli;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;

/** The flags of the cvc5 executable. */
final class Cvc5Flags extends LongFlags {
  Cvc5Flags() {
    super(
        ImmutableMap.of(
            "i",
            "incremental",
            "m",
            "produce-models",
            "q",
            "quiet",
            "v",
            "verbose",
            "s",
            "seed",
            "L",
            "lang",
            "V",
            "version"));
  }

  @Override
  boolean take(String name, String value) {
    switch (name) {
      case "lang", "input-language", "output-lang", "output-language" -> {
        // One reader takes all of these.
        return value.matches("auto|smt(lib)?(2(\\.[0-9])?)?|sygus2?");
      }
      case "tlimit" -> {
        return limitTo(value);
      }
      case "version" -> version = true;
      case "stats", "stats-internal", "stats-all" -> statistics |= value.equals("true");
      case "seed" -> set("random-seed", value);
      case "quiet", "interactive" -> {
        // Each command is answered at once, and without a prompt.
      }
      default -> set(name, value);
    }
    return true;
  }

  @Override
  String versionLine(String number) {
    return "This is cvc5 version " + number;
  }

  @Override
  int endLate(ResponseWriter responses) {
    responses.endWith(Optional.empty());
    responses.complain("cvc5 interrupted by timeout.");
    return ExitStatus.FINDING;
  }

  @Override
  void showStatistics(String text, ResponseWriter responses) {
    responses.complain(text);
  }
}
