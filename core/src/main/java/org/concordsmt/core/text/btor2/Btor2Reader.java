package org.concordsmt.core.text.btor2;

import java.io.Reader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.rewrite.Equations;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Digits;
import org.concordsmt.core.text.transition.SystemScripts;

/** Reads BTOR2 as a transition system, in which each {@code bad} line is a property. */
public final class Btor2Reader {
  private final Btor2Lines lines;
  private final Map<Integer, Sort<?>> sorts = new HashMap<>();
  private final Map<Integer, Term> nodes = new HashMap<>();
  private final Set<Integer> ids = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Map<Term, Term> nextValues = new HashMap<>();

  /**
   * The state variables that have an {@code init}, and the next values that have a {@code next}.
   */
  private final Set<Term> defined = new HashSet<>();

  private final boolean combinational;
  private TransitionSystem.Builder system = TransitionSystem.builder();
  private int properties;

  private Btor2Reader(Reader input, String source, boolean combinational) {
    this.lines = new Btor2Lines(input, source);
    this.combinational = combinational;
  }

  /**
   * Reads a whole file; {@code source} names it in messages.
   *
   * @throws ParseException if it is malformed or empty, or has a property that is no invariant
   */
  public static TransitionSystem readSystem(Reader input, String source) {
    return new Btor2Reader(input, source, false).readAll();
  }

  /**
   * Reads a whole file as a {@link #script}.
   *
   * @throws ParseException if it is malformed, empty or sequential
   */
  public static List<Command> read(Reader input, String source) {
    return script(new Btor2Reader(input, source, true).readAll());
  }

  /**
   * Returns the script of a circuit without state. The constraints are asserted; each property is
   * then checked on its own, and a circuit without one has a single check.
   */
  public static List<Command> script(TransitionSystem circuit) {
    List<Command> commands = new ArrayList<>();
    commands.add(
        new Command.SetLogic(
            circuit.inputs().stream().anyMatch(input -> input.sort().kind() == SortKind.ARRAY)
                ? "QF_ABV"
                : "QF_BV"));
    circuit.inputs().forEach(input -> commands.add(new Command.Declare(input)));
    Equations.split(circuit.constraint(), Set.of(), Set.of()).rest().stream()
        .filter(constraint -> constraint != Terms.TRUE)
        .forEach(constraint -> commands.add(new Command.Assert(Sort.BOOLEAN.cast(constraint))));
    circuit
        .properties()
        .forEach(
            property ->
                commands.add(
                    new Command.CheckSat(
                        List.of(Sort.BOOLEAN.cast(SystemScripts.violation(property))))));
    if (circuit.properties().isEmpty()) {
      commands.add(new Command.CheckSat());
    }
    return List.copyOf(commands);
  }

  private TransitionSystem readAll() {
    while (lines.nextLine()) {
      try {
        readLine();
      } catch (SolverException e) {
        throw lines.located(e);
      } catch (OutOfMemoryError e) {
        nodes.clear();
        system = TransitionSystem.builder();
        throw lines.located(
            new LimitExceededException(
                "this file is above the limit of the Java heap; raise -Xmx", e));
      }
    }
    if (ids.isEmpty()) {
      throw lines.error("the input is empty: it holds no line of BTOR2");
    }
    return system.build();
  }

  private void readLine() {
    int id = lines.number("the number of a line");
    if (id <= 0 || !ids.add(id)) {
      throw lines.error(
          id <= 0
              ? "the number of a line must be positive"
              : "the number " + id + " is used twice");
    }
    String keyword = lines.word("an operator");
    switch (keyword) {
      case "sort" -> sorts.put(id, readSortDefinition());
      case "input" -> nodes.put(id, readInput(id, sort()));
      case "state" -> nodes.put(id, readState(id));
      case "init", "next" -> readDefinition(keyword);
      case "constraint" -> system.addConstraint(condition());
      case "bad" -> readProperty(condition());
      case "output" -> operand();
      case "fair", "justice" ->
          throw new UnsupportedFeatureException(
              "'" + keyword + "' is not supported; only invariants can be checked");
      default -> nodes.put(id, readNode(keyword));
    }
    if (lines.hasWord()) {
      lines.word("a symbol");
    }
    if (lines.hasWord()) {
      throw lines.expected("the end of the line", lines.word("a word"));
    }
  }

  private Sort<?> readSortDefinition() {
    String kind = lines.word("bitvec or array");
    return switch (kind) {
      case "bitvec" -> Sort.bitvector(lines.number("a width"));
      case "array" -> Sort.array(sort(), sort());
      default -> throw lines.expected("bitvec or array", kind);
    };
  }

  private Term readInput(int id, Sort<?> sort) {
    Term input = variable(sort, symbolOr("input" + id), id);
    system.addInput(input);
    return input;
  }

  private Term readState(int id) {
    if (combinational) {
      throw new UnsupportedFeatureException(
          "'state' makes this file sequential, so it is no script; read it as a transition system, or give a depth to unroll it to");
    }
    Term current = variable(sort(), symbolOr("state" + id), id);
    Term next = variable(current.sort(), current.symbolName() + "'", id);
    nextValues.put(current, next);
    system.addState(current, next);
    return current;
  }

  private void readDefinition(String keyword) {
    Sort<?> sort = sort();
    Term state = operand();
    Term next = nextValues.get(state);
    if (next == null) {
      throw lines.error("the first operand of " + keyword + " must be a state");
    }
    boolean initial = keyword.equals("init");
    Term value = operand();
    if (initial && sort.kind() == SortKind.ARRAY && value.sort().equals(sort.elementSort())) {
      value = Terms.sorted(Op.CONST_ARRAY, sort, value);
    }
    if (!state.sort().equals(sort) || !value.sort().equals(sort)) {
      throw new SortMismatchException(
          "%s has a state of sort %s and a value of sort %s, but the line says %s"
              .formatted(keyword, state.sort(), value.sort(), sort));
    }
    if (!defined.add(initial ? state : next)) {
      throw lines.error("the state " + state + " has a second " + keyword);
    }
    if (initial) {
      system.addInitial(Sort.BOOLEAN.cast(Terms.equal(state, value)));
    } else {
      system.addTransition(Sort.BOOLEAN.cast(Terms.equal(next, value)));
    }
  }

  private void readProperty(BooleanFormula bad) {
    system.addProperty(symbolOr("b" + properties++), bad.not());
  }

  private String symbolOr(String otherwise) {
    return lines.hasWord() ? lines.word("a symbol") : otherwise;
  }

  private Term variable(Sort<?> sort, String wanted, int id) {
    String name = wanted;
    while (!names.add(name)) {
      name += "!" + id;
    }
    return Terms.variable(sort, name);
  }

  private Term readNode(String keyword) {
    return switch (keyword) {
      case "zero" -> Terms.bitvector(sort().width(), 0);
      case "one" -> Terms.bitvector(sort().width(), 1);
      case "ones" -> Terms.bitvector(sort().width(), -1);
      case "const" -> readConstant(sort().width(), 2);
      case "constd" -> readConstant(sort().width(), 10);
      case "consth" -> readConstant(sort().width(), 16);
      default ->
          readApplication(
              keyword,
              Btor2Operators.arity(keyword)
                  .orElseThrow(() -> lines.expected("an operator", keyword)));
    };
  }

  private Term readApplication(String operator, int arity) {
    Sort<?> sort = sort();
    List<Term> operands = Stream.generate(this::operand).limit(arity).toList();
    List<Integer> indices =
        Stream.generate(() -> lines.number("an index"))
            .limit(Btor2Operators.indexCount(operator))
            .toList();
    Term node = Btor2Operators.apply(operator, indices, operands);
    if (!node.sort().equals(sort)) {
      throw new SortMismatchException(
          operator + " gives sort " + node.sort() + ", but the line says " + sort);
    }
    return node;
  }

  private Term readConstant(int width, int radix) {
    String word = lines.word("a constant");
    boolean negative = radix == 10 && word.startsWith("-");
    String digits = word.substring(negative ? 1 : 0);
    if (digits.isEmpty()
        || !digits.chars().allMatch(c -> c < 128 && Character.digit(c, radix) >= 0)) {
      throw lines.expected("digits in base " + radix, word);
    }
    BigInteger magnitude = Digits.parse(digits, radix);
    BigInteger value = negative ? magnitude.negate() : magnitude;
    if (value.bitLength() + (value.signum() < 0 ? 1 : 0) > width) {
      throw lines.expected("a constant that fits " + width + " bit(s)", word);
    }
    return Terms.bitvector(width, value);
  }

  private Sort<?> sort() {
    int id = lines.number("the number of a sort");
    Sort<?> sort = sorts.get(id);
    if (sort == null) {
      throw lines.error("no sort has the number " + id);
    }
    return sort;
  }

  private Term operand() {
    int id = lines.number("the number of a node");
    Term node = nodes.get(id < 0 ? -id : id);
    if (node == null) {
      throw lines.error("no earlier node has the number " + id);
    }
    return id < 0 ? Terms.apply(Op.BV_NOT, node) : node;
  }

  private BooleanFormula condition() {
    return Sort.BOOLEAN.cast(Btor2Operators.holds(operand()));
  }
}
