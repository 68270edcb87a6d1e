package org.concordsmt.cli;

import com.google.common.collect.ImmutableMap;

/** The flags of the Bitwuzla executable, and two of its first releases that clients still pass. */
final class BitwuzlaFlags extends LongFlags {
  BitwuzlaFlags() {
    super(
        ImmutableMap.of(
            "i",
            "incremental",
            "m",
            "produce-models",
            "v",
            "verbose",
            "s",
            "seed",
            "t",
            "time-limit",
            "T",
            "time-limit-per",
            "M",
            "memory-limit",
            "S",
            "sat-solver",
            "rwl",
            "rewrite-level",
            "V",
            "version"));
  }

  @Override
  boolean take(String name, String value) {
    switch (name) {
      case "lang", "output-lang" -> {
        return value.equals("smt2");
      }
      case "time-limit" -> {
        return limitTo(value);
      }
      case "version" -> version = true;
      case "stats" -> statistics = true;
      case "seed" -> set("random-seed", value);
      case "print-model" -> set("dump_models", value);
      case "print-unsat-core" -> set("dump_unsat_cores", value);
      case "smt2" -> {
        // It is the language of all input but a file that is named as BTOR2.
      }
      default -> set(name, value);
    }
    return true;
  }
}
