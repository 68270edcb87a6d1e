package org.concordsmt.core.text.smtlib.print;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.WalkStack;
import org.concordsmt.core.text.smtlib.syntax.Renaming;
import org.concordsmt.core.text.smtlib.syntax.Trail;

/**
 * Prints a script command by command. Symbols and sorts are declared where they first occur, and a
 * large term that comes back in a later command is defined, so the text is linear in the nodes.
 */
public final class ScriptPrinter {
  /** From this many nodes on, a term that an earlier command printed is given a name. */
  private static final int HEAVY = 48;

  private static final int MOST_REMEMBERED_NODES = 1 << 18;
  private static final String DECLARE_HEAP = "declare-heap";

  /** A node that is ready to print: all that it needs is declared. */
  private static final class Seen {
    private final long command;
    private int weight;

    private Seen(long command, int weight) {
      this.command = command;
      this.weight = weight;
    }
  }

  private final PrintOptions options;
  private final Map<Op, String> respelled;
  private final Trail trail = new Trail();
  private final Declarations declarations = new Declarations(trail);
  private final SortDeclarer sorts = new SortDeclarer(declarations, trail, this::emit);
  private final TermMap<Seen> seen = new TermMap<>();
  private final List<String> output = new ArrayList<>();
  private final List<Renaming> localRenamings = new ArrayList<>();
  private LooseVariables loose = new LooseVariables();
  private TermSet revisited = new TermSet();
  private long commands;
  private int definitions;
  private boolean hasHeap;

  /** Starts a script. */
  public ScriptPrinter(PrintOptions options) {
    this(options, Map.of());
  }

  /** Starts a script for a solver that knows some operators under other names. */
  public ScriptPrinter(PrintOptions options, Map<Op, String> respelled) {
    this.options = options;
    this.respelled = respelled;
  }

  /**
   * Returns the commands to write: the missing declarations, then the command itself. A declaration
   * of what is declared already gives none. Each may start with comment lines. After an exception,
   * the printer is as it was before the call.
   */
  public List<String> print(Command command) {
    int mark = trail.mark();
    int known = seen.size();
    commands++;
    revisited = new TermSet();
    if (!(command instanceof Command.Push
        || command instanceof Command.Pop
        || command instanceof Command.Reset)) {
      trail.record(() -> seen.truncate(known));
    }
    try {
      write(command);
      return List.copyOf(output);
    } catch (SolverException e) {
      trail.undoTo(mark);
      declarations.takeRenamings();
      localRenamings.clear();
      throw e;
    } finally {
      output.clear();
      if (loose.results().size() > MOST_REMEMBERED_NODES && command instanceof Command.Pop) {
        loose = new LooseVariables();
      }
    }
  }

  /** Returns a term under the names of this script; it declares nothing. */
  public String term(Term term) {
    return termPrinter().print(term);
  }

  /** Tells whether a symbol is declared in the current scope. */
  public boolean isDeclared(Term symbol) {
    return declarations.knows(symbol);
  }

  /** Returns a view of the names in the current scope, for reading a solver's replies. */
  public PrintedNames names() {
    return declarations;
  }

  private void write(Command command) {
    if (command instanceof Command.Assert assertion) {
      Term formula = prepare(assertion.formula());
      TermPrinter terms = annotated(assertion);
      emit("(assert " + terms.print(formula) + ")", terms);
    } else if (command instanceof Command.Declare declaration) {
      prepare(declaration.symbol());
    } else if (command instanceof Command.Define definition) {
      define(definition);
    } else if (command instanceof Command.DefineRecursive group) {
      group.functions().forEach(this::prepare);
    } else if (command instanceof Command.DeclareSort declaration) {
      sorts.declareSort(declaration.sortName(), declaration.arity());
    } else if (command instanceof Command.DefineSort definition) {
      sorts.defineSort(definition);
    } else if (command instanceof Command.DeclareDatatypes declaration) {
      sorts.declareDatatypes(declaration.group());
    } else {
      trail.follow(command);
      writePlain(command);
    }
  }

  private void writePlain(Command command) {
    Optional<Term> declared = PlainCommands.symbolDeclaredBy(command);
    List<SExpression> rest =
        PlainCommands.argumentsOf(command).stream().skip(declared.isPresent() ? 1 : 0).toList();
    rest.forEach(this::prepare);
    if (command.name().equals(DECLARE_HEAP)) {
      hasHeap = true;
      trail.record(() -> hasHeap = false);
    }
    StringBuilder text = new StringBuilder("(").append(Expressions.symbol(command.name()));
    declared.ifPresent(symbol -> text.append(' ').append(declarations.declare(symbol)));
    TermPrinter terms = termPrinter();
    rest.forEach(
        argument ->
            text.append(' ').append(Expressions.print(argument, terms::print, declarations)));
    emit(text.append(')').toString(), terms);
  }

  private void define(Command.Define command) {
    Term definition = Term.of(command.definition());
    if (definition.op() == Op.DEFINED_FUNCTION
        && definition.symbolName().equals(command.symbolName())) {
      if (!declarations.knows(definition)) {
        prepareBelow(definition);
        defineFunction(definition, annotated(command));
      }
    } else {
      prepareBelow(definition);
      abbreviate(definition, command.symbolName(), annotated(command));
    }
  }

  /** Prepares a term that is about to get a name of the script's own choosing. */
  private void prepareBelow(Term term) {
    sorts.require(term.sort());
    if (term.op() == Op.DEFINED_FUNCTION && !declarations.knows(term)) {
      prepare(term.child(0));
      return;
    }
    if (seen.containsKey(term)
        && !Spelling.isLeaf(term)
        && declarations.abbreviation(term) == null) {
      term.operands().forEach(this::prepare);
    } else {
      prepare(term);
    }
  }

  private TermPrinter annotated(Command command) {
    command
        .annotations()
        .forEach(
            annotation ->
                annotation.value().filter(value -> !isHint(annotation)).ifPresent(this::prepare));
    TermPrinter terms = termPrinter();
    for (Annotation annotation : command.annotations()) {
      if (!isHint(annotation)) {
        Optional<String> value =
            annotation
                .givenName()
                .map(declarations::claim)
                .or(
                    () ->
                        annotation
                            .value()
                            .map(given -> Expressions.print(given, this::term, declarations)));
        terms.annotate(
            Term.of(annotation.formula()),
            Expressions.keyword(annotation.keyword()) + value.map(text -> " " + text).orElse(""));
      }
    }
    return terms;
  }

  /** Tells whether the quantifier holds this attribute as a child, and so prints it anyway. */
  private static boolean isHint(Annotation annotation) {
    return annotation.keyword().equals(Op.PATTERN.smtName())
        || annotation.keyword().equals(Op.POOL.smtName())
        || annotation.formula().children().stream()
            .anyMatch(child -> child.op().smtName().equals(annotation.keyword()));
  }

  private void prepare(SExpression expression) {
    if (expression instanceof SExpression.Group group) {
      group.items().forEach(this::prepare);
    } else if (expression instanceof SExpression.OfFormula term) {
      prepare(term.formula());
    } else if (expression instanceof SExpression.OfSort sort) {
      sorts.require(sort.sort());
    }
  }

  /** Declares and defines all that a term needs, innermost first. */
  private Term prepare(Formula formula) {
    Term root = Term.of(formula);
    WalkStack path = new WalkStack();
    if (needsVisit(root)) {
      path.push(root);
    }
    while (!path.isEmpty()) {
      Term child = path.nextChild();
      if (child == null) {
        finish(path.pop());
      } else if (needsVisit(child)) {
        path.push(child);
      }
    }
    return root;
  }

  private boolean needsVisit(Term term) {
    Seen known = seen.get(term);
    if (known == null) {
      return true;
    }
    return options.sharing()
        && known.command != commands
        && known.weight >= HEAVY
        && declarations.abbreviation(term) == null
        && revisited.add(term);
  }

  private void finish(Term term) {
    int weight = 1;
    for (int i = 0; i < term.arity() && weight < HEAVY && !Spelling.isLeaf(term); i++) {
      Term child = term.child(i);
      weight += declarations.abbreviation(child) == null ? seen.require(child).weight : 1;
    }
    Seen known = seen.get(term);
    if (known == null) {
      introduce(term);
      seen.put(term, new Seen(commands, weight));
      return;
    }
    known.weight = weight;
    if (weight >= HEAVY
        && !term.op().isHint()
        && term.sort().kind() != SortKind.FUNCTION
        && isClosed(term)) {
      abbreviate(term, freshName(), termPrinter());
    }
  }

  private boolean isClosed(Term term) {
    return !term.hasBoundVariable() || loose.apply(term).isEmpty();
  }

  private String freshName() {
    String name;
    do {
      name = "shared!" + ++definitions;
    } while (declarations.isTaken(name));
    return name;
  }

  private void introduce(Term term) {
    sorts.require(term.sort());
    if (term.op() == Op.SORT_CARDINALITY) {
      sorts.require(term.sortArgument().orElseThrow());
    } else if (term.op() == Op.SEP_POINTS_TO && !hasHeap) {
      writePlain(
          Command.of(
              DECLARE_HEAP,
              SExpression.group(
                  new SExpression.OfSort(term.child(0).sort()),
                  new SExpression.OfSort(term.child(1).sort()))));
    } else if (term.op() == Op.VARIABLE && !declarations.knows(term)) {
      Sort<?> sort = term.sort();
      boolean function = sort.kind() == SortKind.FUNCTION;
      List<Sort<?>> parameters = function ? sort.parameterSorts() : List.of();
      emit(
          Expressions.list(
              "declare-fun",
              declarations.declare(term),
              Expressions.list(Lists.transform(parameters, declarations::sort)),
              declarations.sort(function ? sort.elementSort() : sort)));
    } else if (Spelling.isFunctionWithBody(term) && !declarations.knows(term)) {
      if (!isClosed(term)) {
        throw new UnsupportedFeatureException(
            "SMT-LIB cannot define "
                + term
                + ", which uses a variable that a binder around it binds");
      }
      if (term.op() == Op.DEFINED_FUNCTION) {
        defineFunction(term, termPrinter());
      } else {
        defineGroup(term);
      }
    }
  }

  private void abbreviate(Term term, String name, TermPrinter terms) {
    String printed = declarations.claim(name);
    String sort = declarations.sort(term.sort());
    emit(Expressions.list("define-fun", printed, "()", sort, terms.print(term)), terms);
    declarations.abbreviate(term, printed);
  }

  private void defineFunction(Term function, TermPrinter terms) {
    String printed = declarations.declare(function);
    seen.put(function, new Seen(commands, 1));
    List<String> parts = terms.printDefinition(function.child(0));
    emit(Expressions.list("define-fun", printed, parts.get(0), parts.get(1)), terms);
  }

  private void defineGroup(Term member) {
    int count = member.index(0);
    TermPrinter terms = termPrinter();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      names.add(
          declarations.declare(
              Terms.apply(Op.RECURSIVE_FUNCTION, List.of(count, i), null, member.operands())));
      terms.bindGlobally(member.child(i), names.get(i));
    }
    List<String> heads = new ArrayList<>();
    List<String> bodies = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> parts = terms.printDefinition(member.child(count + i));
      heads.add(names.get(i) + " " + parts.get(0));
      bodies.add(parts.get(1));
    }
    emit(
        count == 1
            ? Expressions.list("define-fun-rec", heads.get(0), bodies.get(0))
            : Expressions.list(
                "define-funs-rec",
                "((" + String.join(") (", heads) + "))",
                Expressions.list(bodies)),
        terms);
  }

  private TermPrinter termPrinter() {
    return new TermPrinter(declarations, options, respelled, loose);
  }

  private void emit(String command, TermPrinter terms) {
    localRenamings.addAll(terms.renamings());
    emit(command);
  }

  private void emit(String command) {
    localRenamings.addAll(0, declarations.takeRenamings());
    output.add(
        localRenamings.isEmpty()
            ? command
            : localRenamings.stream()
                    .distinct()
                    .map(Renaming::comment)
                    .collect(Collectors.joining())
                + command);
    localRenamings.clear();
  }
}
