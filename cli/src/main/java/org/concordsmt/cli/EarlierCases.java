package org.concordsmt.cli;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;

/**
 * What a run of {@code fuzz} takes over from its JSON file.
 *
 * @param rows those of the cases that need not run again
 */
record EarlierCases(OptionalLong seed, Set<Long> numbers, List<Row> rows) {
  static final EarlierCases NONE = new EarlierCases(OptionalLong.empty(), Set.of(), List.of());

  private static final Pattern NAME = Pattern.compile("fuzz-(-?\\d{1,19})-(\\d{1,18})");

  /**
   * Keeps the cases that have a row for each solver, and whose finding, if any, has been shrunk.
   *
   * @throws InvalidArgumentException if a row is of another campaign, and so would be lost
   */
  static EarlierCases of(List<Row> all, List<String> solvers) {
    OptionalLong seed = OptionalLong.empty();
    Set<Long> numbers = new HashSet<>();
    List<Row> kept = new ArrayList<>();
    for (List<Row> rows :
        all.stream()
            .collect(Collectors.groupingBy(Row::file, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      String file = rows.get(0).file();
      Matcher name = NAME.matcher(file);
      Long own = name.matches() ? Longs.tryParse(name.group(1)) : null;
      if (own == null || seed.orElse(own) != own) {
        throw new InvalidArgumentException(
            "cannot resume: the row of "
                + file
                + " is not of the same campaign of fuzz as the others");
      }
      List<String> ran = Lists.transform(rows, Row::solver);
      if (!solvers.containsAll(ran)) {
        throw new InvalidArgumentException(
            "cannot resume: " + file + " ran on " + ran + ", but the solvers are now " + solvers);
      }
      seed = OptionalLong.of(own);
      if (ran.containsAll(solvers)
          && (rows.stream().allMatch(row -> row.finding() == Finding.NONE)
              || rows.stream().anyMatch(row -> !row.shrunkFile().isEmpty()))) {
        numbers.add(Long.parseLong(name.group(2)));
        kept.addAll(rows);
      }
    }
    return new EarlierCases(seed, numbers, kept);
  }
}
