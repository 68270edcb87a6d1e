package org.concordsmt.core.interpreter;

import static org.concordsmt.core.interpreter.Handler.action;
import static org.concordsmt.core.interpreter.Handler.check;
import static org.concordsmt.core.interpreter.Handler.constraint;
import static org.concordsmt.core.interpreter.Handler.query;
import static org.concordsmt.core.interpreter.Handler.setting;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import org.concordsmt.api.Command;

/**
 * The table of commands. A constant is named after its command, so {@code GET_MODEL} runs {@code
 * get-model}. A command that the reader knows and the table lacks is answered {@code unsupported}.
 */
enum ScriptCommand {
  SET_LOGIC(
      action((state, call) -> state.settings.setLogic(call.as(Command.SetLogic.class).logic()))),
  SET_OPTION(setting(StandardCommands::setOption)),
  SET_INFO(action(StandardCommands::setInfo)),
  DECLARE_SORT(Handler.NOTHING),
  DEFINE_SORT(Handler.NOTHING),

  DECLARE_DATATYPES(Handler.NOTHING),
  DECLARE_CODATATYPES(Handler.NOTHING),
  DECLARE_FUN(Handler.DECLARATION),
  DEFINE_FUN(Handler.DECLARATION),
  DEFINE_FUN_REC(Handler.DECLARATION),
  DEFINE_FUNS_REC(Handler.DECLARATION),
  DECLARE_POOL(Handler.DECLARATION),
  DECLARE_HEAP(action(StandardCommands::declareHeap)),
  ASSERT(constraint((state, call) -> state.assertFormula(call.as(Command.Assert.class)))),
  PUSH(action((state, call) -> state.push(call.as(Command.Push.class).levels()))),
  POP(action((state, call) -> state.pop(call.as(Command.Pop.class).levels()))),
  RESET(action((state, call) -> state.reset())),
  RESET_ASSERTIONS(action((state, call) -> state.resetAssertions())),
  CHECK_SAT(check(StandardCommands::checkSat)),
  CHECK_SAT_ASSUMING(check(StandardCommands::checkSat)),
  CHECK_SAT_USING(check(StandardCommands::checkSat)),
  APPLY(query(TacticCommands::apply)),
  EXIT(Handler.NOTHING),

  ECHO(query(StandardCommands::echo)),
  DISPLAY(query(StandardCommands::display)),
  EVAL(query(StandardCommands::eval)),
  GET_VALUE(query(StandardCommands::getValue)),
  GET_MODEL(query(StandardCommands::getModel)),
  GET_ASSIGNMENT(query(StandardCommands::getAssignment)),
  LABELS(query(Labels::response)),
  GET_ASSERTIONS(query(StandardCommands::getAssertions)),
  GET_UNSAT_CORE(query(StandardCommands::getUnsatCore)),
  GET_UNSAT_ASSUMPTIONS(query(StandardCommands::getUnsatAssumptions)),
  GET_OPTION(query(StandardCommands::getOption)),
  GET_INFO(query(StandardCommands::getInfo)),
  GET_STATISTICS(query(StandardCommands::getStatistics)),

  MINIMIZE(action(OptimizationCommands::addObjective)),
  MAXIMIZE(action(OptimizationCommands::addObjective)),
  ASSERT_SOFT(action(OptimizationCommands::assertSoft)),
  GET_OBJECTIVES(query(state -> state.last.objectives())),

  CHECK_ALLSAT(query(ServiceCommands::checkAllSat)),
  BLOCK_MODEL(action(ServiceCommands::blockModel)),
  BLOCK_MODEL_VALUES(action(ServiceCommands::blockModelValues)),
  GET_MODEL_CORE(query(ServiceCommands::getModelCore)),
  GET_MODEL_DOMAIN_ELEMENTS(query(ServiceCommands::getModelDomainElements)),
  GET_INTERPOLANT(query(ServiceCommands::getInterpolant)),
  GET_INTERPOL(query(ServiceCommands::getInterpolant)),
  GET_INTERPOLANT_NEXT(next(GET_INTERPOLANT)),
  GET_ABDUCT(query(ServiceCommands::getAbduct)),
  GET_ABDUCT_NEXT(next(GET_ABDUCT)),
  GET_QE(query(ServiceCommands::getQe)),
  GET_QE_DISJUNCT(query(ServiceCommands::getQeDisjunct)),
  SIMPLIFY(query(ServiceCommands::simplify)),
  GET_PROOF(query(ServiceCommands::getProof)),
  GET_LEARNED_LITERALS(query(ServiceCommands::getLearnedLiterals)),
  GET_DIFFICULTY(query(ServiceCommands::getDifficulty)),
  GET_TIMEOUT_CORE(query(ServiceCommands::getTimeoutCore)),
  GET_TIMEOUT_CORE_ASSUMING(query(ServiceCommands::getTimeoutCoreAssuming)),
  GET_UNSAT_CORE_LEMMAS(query(ServiceCommands::getUnsatCoreLemmas)),
  GET_INSTANTIATIONS(query(ServiceCommands::getInstantiations)),

  DECLARE_REL(Handler.DECLARATION),
  RULE(constraint(HornCommands::addRule)),
  QUERY(check(HornCommands::query)),

  SET_FEATURE(Handler.NOTHING),
  DECLARE_VAR(action(SygusCommands::add)),
  SYNTH_FUN(action(SygusCommands::add)),
  SYNTH_INV(action(SygusCommands::add)),
  ASSUME(constraint(SygusCommands::add)),
  CONSTRAINT(constraint(SygusCommands::add)),
  INV_CONSTRAINT(constraint(SygusCommands::add)),
  CHECK_SYNTH(query(SygusCommands::checkSynth)),
  CHECK_SYNTH_NEXT(next(CHECK_SYNTH)),
  FIND_SYNTH(query(SygusCommands::findSynth)),
  FIND_SYNTH_NEXT(next(FIND_SYNTH)),

  // The reader refuses these, or gives another command for them. Their rows say what a failure
  // means.
  ASSERT_NOT(Handler.REFUSED_CONSTRAINT),
  INCLUDE(Handler.REFUSED_CONSTRAINT),
  CHC_CONSTRAINT(Handler.REFUSED_CONSTRAINT),
  ORACLE_ASSUME(Handler.REFUSED_CONSTRAINT),
  ORACLE_CONSTRAINT(Handler.REFUSED_CONSTRAINT),

  /** Stands for every command without a row. */
  UNSUPPORTED(query(state -> Responses.UNSUPPORTED));

  private static final ImmutableMap<String, ScriptCommand> BY_NAME =
      Maps.uniqueIndex(List.of(values()), ScriptCommand::toString);

  @SuppressWarnings("ImmutableEnumChecker") // The functions of a handler hold no state.
  final Handler handler;

  ScriptCommand(Handler handler) {
    this.handler = handler;
  }

  /** Returns the row for a command's name. */
  static ScriptCommand named(String name) {
    ScriptCommand row = BY_NAME.get(name);
    return row == null ? UNSUPPORTED : row;
  }

  private static Handler next(ScriptCommand first) {
    return query(state -> state.last.series.nextResponse(first, Responses.FAIL));
  }

  /** Returns the name as a script writes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
