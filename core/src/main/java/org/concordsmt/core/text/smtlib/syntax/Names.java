package org.concordsmt.core.text.smtlib.syntax;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.Op;

/** Which names SMT-LIB can spell, and how the others are escaped. */
public final class Names {
  private static final String PUNCTUATION = "~!@$%^&*_-+=<>.?/";
  private static final Pattern ESCAPE = Pattern.compile("\\$([0-9a-f]{0,4})\\$");

  /** Words that some solver reads as a number, although they have the form of a symbol. */
  private static final Pattern NUMBER_LIKE = Pattern.compile("-[0-9].*");

  private static final ImmutableSet<String> RESERVED_WORDS =
      words(
          """
      ! _ as BINARY DECIMAL exists HEXADECIMAL forall lambda let match NUMERAL par STRING assert
      check-sat check-sat-assuming declare-const declare-datatype declare-datatypes declare-fun
      declare-sort declare-sort-parameter define-const define-fun define-fun-rec define-funs-rec
      define-sort echo exit get-assertions get-assignment get-info get-model get-option get-proof
      get-unsat-assumptions get-unsat-core get-value pop push reset reset-assertions set-info
      set-logic set-option declare-codatatype declare-codatatypes declare-heap declare-pool
      block-model block-model-values get-qe get-qe-disjunct get-abduct get-interpolant simplify
      include""");

  /** What solvers define beside the rows of the operator table. */
  private static final ImmutableSet<String> OTHER_OPERATORS =
      words(
          """
      true false RNE RNA RTP RTN RTZ roundNearestTiesToEven roundNearestTiesToAway
      roundTowardPositive roundTowardNegative roundTowardZero implies iff if equals equiv rem ~ **
      pi euler asin acos atan sinh cosh tanh asinh acosh atanh div0 mod0 /0 div_total mod_total
      /_total root-obj int2bv bv2int bv2nat nat2bv sbv2int ubv2int bit0 bit1 mkbv eqrange tuple
      default map union intersection setminus complement subset choice piand ext_rotate_left
      ext_rotate_right bvinc bvdec bvite bvultbv bvsltbv bvumul_noovfl bvsmul_noovfl bvsmul_noudfl
      bvudiv_i bvurem_i bvsdiv_i bvsrem_i bvsmod_i to_ieee_bv int.to.str""");

  private static final ImmutableList<String> OPERATOR_PREFIXES =
      ImmutableList.of(
          "str.", "re.", "seq.", "set.", "bag.", "rel.", "table.", "tuple.", "nullable.", "fp.");

  /** Rows whose name only describes them, or counts only after an underscore. */
  private static final ImmutableSet<Op> UNSPELLED =
      Sets.immutableEnumSet(
          Op.LITERAL, Op.VARIABLE, Op.BOUND_VARIABLE, Op.CONSTRUCTOR, Op.SELECTOR);

  private static final ImmutableSet<String> OPERATORS =
      Stream.concat(
              Arrays.stream(Op.values()).filter(op -> !UNSPELLED.contains(op)).map(Op::smtName),
              OTHER_OPERATORS.stream())
          .collect(ImmutableSet.toImmutableSet());

  private static final ImmutableSet<String> SORTS =
      words(
          """
      Bool Int Real String RegLan RegEx RoundingMode BitVec FloatingPoint Float16 Float32 Float64
      Float128 FiniteField Array Seq Set Bag Tuple UnitTuple Nullable Relation Table -> List Unicode
      Proof bool bv StringSequence""");

  private Names() {}

  /** Returns the words of a text, which white space separates. */
  public static ImmutableSet<String> words(String text) {
    return ImmutableSet.copyOf(Splitter.onPattern("\\s+").split(text));
  }

  /** Tells whether a character may stand in a symbol without bars. */
  public static boolean isSymbolCharacter(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || PUNCTUATION.indexOf(c) >= 0;
  }

  /** Tells whether every solver lets a script declare a function of this name. */
  public static boolean isValid(String name) {
    return isSpellable(name)
        && !OPERATORS.contains(name)
        && (name.indexOf('.') < 0 || OPERATOR_PREFIXES.stream().noneMatch(name::startsWith));
  }

  /** Tells whether every solver lets a script declare a sort of this name. */
  public static boolean isValidForSort(String name) {
    return isSpellable(name) && !SORTS.contains(name);
  }

  private static boolean isSpellable(String name) {
    if (name.isEmpty()
        || name.charAt(0) == '@'
        || name.charAt(0) == '.'
        || RESERVED_WORDS.contains(name)) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '|' || c == '\\' || Character.isISOControl(c) || Character.isSurrogate(c)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a spellable name as it is written: between bars if it needs them. */
  public static String quote(String name) {
    boolean simple =
        !name.isEmpty()
            && !Character.isDigit(name.charAt(0))
            && !(name.charAt(0) == '-' && NUMBER_LIKE.matcher(name).matches());
    for (int i = 0; simple && i < name.length(); i++) {
      simple = isSymbolCharacter(name.charAt(i));
    }
    return simple ? name : "|" + name + "|";
  }

  /**
   * Returns a name as a script that declared it wrote it; one that no script can write is escaped.
   */
  public static String asWritten(String name) {
    if (name.indexOf('|') >= 0 || name.indexOf('\\') >= 0) {
      return escape(name);
    }
    return RESERVED_WORDS.contains(name) ? "|" + name + "|" : quote(name);
  }

  /** Returns a name that is valid for functions and sorts and needs no bars; it is injective. */
  public static String escape(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '$' && isSymbolCharacter(c)) {
        text.append(c);
      } else {
        text.append('$').append(Integer.toHexString(c)).append('$');
      }
    }
    String escaped = text.toString();
    return isValid(escaped) && isValidForSort(escaped) && quote(escaped).equals(escaped)
        ? escaped
        : "$$" + escaped;
  }

  /** Undoes {@link #escape}. */
  public static String unescape(String name) {
    return ESCAPE
        .matcher(name)
        .replaceAll(
            match ->
                match.group(1).isEmpty()
                    ? ""
                    : Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(match.group(1), 16))));
  }
}
