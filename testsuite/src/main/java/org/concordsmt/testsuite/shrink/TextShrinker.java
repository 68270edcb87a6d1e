package org.concordsmt.testsuite.shrink;

import com.google.common.collect.Iterables;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Shrinks a text by its parentheses alone. It serves where Concord cannot read a script, or where
 * the symptom needs the very words of it.
 */
final class TextShrinker extends Search.Subject<List<String>> {
  /** A token holds the blanks before it, so all tokens together are the text. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(?:[()]|;[^\\n]*+\\n?|\"[^\"]*+\"?|\\|[^|]*+\\|?|[^\\s()\";|]++)|\\s++");

  private final Predicate<String> property;
  private final Search search;

  /** For each token of the best script, the other end of its list; for any other, itself. */
  private int[] partners;

  private TextShrinker(List<String> tokens, Predicate<String> property, Search search) {
    super(tokens);
    this.property = property;
    this.search = search;
    this.partners = partners(tokens);
  }

  /** Returns the smallest text found; the given one has the property. */
  static String shrink(String text, Predicate<String> property, Search search) {
    TextShrinker shrinker =
        new TextShrinker(
            TOKEN.matcher(text).results().map(MatchResult::group).toList(), property, search);
    int before;
    do {
      before = shrinker.best.size();
      shrinker.dropCommands();
      shrinker.dropTokens();
      shrinker.openLists();
    } while (shrinker.best.size() < before && search.hasTime());
    return shrinker.text();
  }

  private static int[] partners(List<String> tokens) {
    int[] partners = IntStream.range(0, tokens.size()).toArray();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i).strip();
      if (token.equals("(")) {
        open.push(i);
      } else if (token.equals(")") && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
    return partners;
  }

  /** Returns where each whole item between two tokens starts, and last where they end. */
  private int[] items(int from, int to) {
    return IntStream.concat(
            IntStream.iterate(from, i -> i < to, i -> partners[i] + 1), IntStream.of(to))
        .toArray();
  }

  private void dropCommands() {
    for (int length = Math.max(1, items(0, best.size()).length / 2); length > 0; length /= 2) {
      int[] starts = items(0, best.size());
      search.cutRuns(
          this,
          starts.length - 1,
          length,
          (from, to) -> keeping(i -> i < starts[from] || i >= starts[to]));
    }
  }

  /** A parenthesis goes only together with its partner. */
  private void dropTokens() {
    for (int length = Math.max(1, best.size() / 2); length > 0; length /= 2) {
      search.cutRuns(
          this,
          best.size(),
          length,
          (from, to) ->
              keeping(
                  i ->
                      Math.min(first(i), partners[first(i)]) < from
                          || Math.max(i, partners[first(i)]) >= to));
    }
  }

  /** The mark of an indexed name belongs to its parenthesis, though some readers do without it. */
  private int first(int token) {
    return token > 0 && best.get(token).strip().equals("_") ? token - 1 : token;
  }

  /** Drops each list, or puts one of its items in its place. */
  private void openLists() {
    for (int i = 0; i < best.size() && search.hasTime(); ) {
      int open = i;
      int close = partners[i];
      int[] starts = close > open ? items(open + 1, close) : new int[0];
      int adopted =
          search.adoptFirst(
              this,
              starts.length,
              item ->
                  keeping(
                      k ->
                          k < open
                              || k > close
                              || (item > 0 && k >= starts[item - 1] && k < starts[item])));
      i += adopted < 0 ? 1 : 0;
    }
  }

  private Optional<List<String>> keeping(IntPredicate kept) {
    List<String> tokens = new ArrayList<>();
    for (int i = 0; i < best.size(); i++) {
      if (kept.test(i)) {
        String token = best.get(i);
        boolean glued =
            !tokens.isEmpty()
                && !kept.test(i - 1)
                && !Iterables.getLast(tokens).endsWith("(")
                && !Character.isWhitespace(token.charAt(0))
                && !token.equals(")");
        tokens.add(glued ? " " + token : token);
      }
    }
    return Optional.of(tokens);
  }

  @Override
  boolean improves(List<String> candidate) {
    return candidate.size() < best.size();
  }

  @Override
  HashCode fingerprint(List<String> candidate) {
    return Hashing.murmur3_128().hashUnencodedChars(String.join("", candidate));
  }

  @Override
  boolean passes(List<String> candidate) {
    return property.test(String.join("", candidate));
  }

  @Override
  String text() {
    return String.join("", best);
  }

  @Override
  void adopt(List<String> candidate) {
    super.adopt(candidate);
    partners = partners(candidate);
  }
}
