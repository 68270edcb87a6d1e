package org.concordsmt.z3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.z3.Native;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.spi.SessionSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole formulas of the theories whose translation or values are special on Z3. */
class Z3TheoriesTest {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final String LIST =
      "(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))";

  private static <T> T ask(String script, Function<ProverEnvironment, T> question) {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover =
            context.newProverEnvironment(
                ProverOptions.defaults().withReuse(false).withTimeLimit(Duration.ofSeconds(3)))) {
      prover.addConstraint(FORMULAS.parse(script));
      return question.apply(prover);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-const x Real)(assert (= (* x x) 2.0))(assert (< x 0.0))",
        "(declare-const x Real)(assert (= x (root-obj (+ (^ x 2) (- 3)) 2)))(assert (> x 1.7))",
        "(declare-const x Int)(assert (= (div x 0) 7))(assert (= (mod x 0) 9))",
        "(declare-const s String)(assert (= (str.len s) 3))(assert (str.prefixof \"\\u{1d11e}\\u{0}\" s))",
        "(declare-const s (Seq Int))(assert (= (seq.len s) 2))(assert (= (seq.nth s 1) 4))(assert (= (seq.nth s 5) 6))",
        "(declare-const x Float32)(declare-const y Float32)(assert (fp.isNaN x))(assert (fp.isSubnormal y))(assert (fp.isNegative y))",
        "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-fun f (U) U)(assert (distinct a b (f a) (f b)))",
        "(declare-const a (Array Int (Array Int Int)))(assert (= (select (select a 1) 2) 3))(assert (= (select (select a 2) 1) 4))",
        "(declare-const y Int)(assert (= (select (store (lambda ((i Int)) (+ i 1)) 2 0) y) 5))",
        "(declare-const s (Set Int))(declare-const t (Set Int))(assert (set.subset s t))(assert (distinct s t))(assert (set.member 3 s))",
        "(declare-const s (Set Bool))(assert (set.member true s))(assert (set.member false s))",
        LIST
            + "(declare-const a (L Int))(declare-const b (L (L Bool)))(assert (= (hd (tl a)) 5))(assert ((_ is cons) b))(assert (hd (hd b)))",
        "(declare-datatypes ((A 0) (B 0)) (((a (b B))) ((stop) (more (next A)))))(declare-const x A)(assert ((_ is more) (b x)))",
        "(declare-datatype T ((leaf) (node (v Int) (kids (Seq T)))))(declare-const t T)(assert ((_ is node) t))(assert (= (seq.len (kids t)) 0))",
        "(declare-const p (Tuple Int (Nullable Bool)))(assert (= ((_ tuple.select 1) p) (nullable.some true)))",
        "(define-fun-rec f ((n Int) (m Int)) Int (ite (<= n 0) m (f (- n 1) (* 2 m))))(declare-const x Int)(assert (= (f 3 x) 40))",
        "(declare-fun p (Bool) Int)(assert (forall ((b Bool)) (! (> (p b) 3) :pattern ((p b)))))",
      })
  void modelsAreValid(String script) {
    Validity validity =
        ask(
            script,
            prover -> {
              assertThat(prover.check()).isEqualTo(CheckResult.sat());
              return prover.getModel().validate();
            });
    assertThat(validity).isEqualTo(Validity.VALID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-const s String)(assert (str.in_re s ((_ re.loop 0 0) re.allchar)))(assert (> (str.len s) 0))",
        "(declare-const s String)(assert (str.in_re s ((_ re.loop 2 0) re.allchar)))",
        "(assert (distinct (sin real.pi) (tan 0.0) (cos 0.0)))",
        "(declare-const x (_ BitVec 65))(assert (distinct (bvrol x (_ bv18446744073709551616 65)) ((_ rotate_left 16) x)))",
        "(declare-fun f (Int Int) Int)(declare-fun g (Int) Int)(assert (= (f 1) g))(assert (distinct (f 1 2) (g 2)))",
        "(declare-fun p (Int Int) Bool)(assert (forall ((x Int) (y Int)) (! (p x y) :pattern (x))))(assert (not (p 1 2)))",
        "(define-funs-rec ((e ((n Int)) Bool) (o ((n Int)) Bool)) ((ite (<= n 0) true (o (- n 1))) (ite (<= n 0) false (e (- n 1)))))(assert (e 3))",
      })
  void contradictionsAreFound(String script) {
    CheckResult result = ask(script, ProverEnvironment::check);
    assertThat(result).isEqualTo(CheckResult.unsat());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(declare-const s (Set Int))(assert (forall ((x Int)) (set.member x s))) | sets",
        "(declare-const x (_ FloatingPoint 3 2))(assert (fp.isZero x)) | significand",
      })
  void whatZ3WouldMisreadIsRefused(String script, String feature) {
    assertThatThrownBy(() -> ask(script, ProverEnvironment::check))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining(feature);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-const x (_ BitVec 4))(declare-const y (_ BitVec 4))(assert (and (bvsmulo x y) (bvult (bvudiv x y) (bvsmod y x)) (not (bvumulo x x))))",
        "(declare-const x Int)(declare-const y Int)(assert (forall ((a Int) (b Int)) (=> (< x a b) (exists ((c Int)) (and (< a c) (< y (+ b c)))))))",
        "(declare-const a Bool)(declare-const b Bool)(declare-const c Bool)(assert (or ((_ pble 3 2 -1 3) a b c) ((_ at-most 1) a b c)))",
        "(declare-const s String)(assert (and (str.contains s \"a\") (str.in_re (str.substr s 1 2) (re.* (re.range \"a\" \"c\")))))",
        LIST
            + "(declare-const a (L Int))(assert (and ((_ is cons) a) (= (hd ((_ update hd) (tl a) 4)) 5)))",
        "(declare-const x Float16)(declare-const b (_ BitVec 16))(assert (fp.lt ((_ to_fp 5 11) b) (fp.neg x)))",
      })
  void simplifiedTermsComeBackWithTheirMeaning(String script) {
    BooleanFormula original = FORMULAS.parse(script);
    SessionSettings settings =
        new SessionSettings(
            "ALL",
            Set.of(),
            Set.of(),
            Set.of(),
            List.of(),
            OptionalLong.empty(),
            Map.of("timeout", "3000"));
    Term lowered = new Lowering(new Z3Backend().profile(), "z3").lower(Term.of(original));
    try (Z3Session session = (Z3Session) new Z3Backend().open(settings)) {
      long simplified = Native.simplify(session.context, session.translator.translate(lowered));
      session.add(
          Sort.BOOLEAN
              .cast(lowered)
              .xor(Sort.BOOLEAN.cast(new Z3Importer(session.symbols).formula(simplified))));
      assertThat(session.check(List.of(), Optional.empty())).isEqualTo(CheckResult.unsat());
    }
  }
}
