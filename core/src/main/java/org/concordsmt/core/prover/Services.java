package org.concordsmt.core.prover;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Abducer;
import org.concordsmt.api.Certifier;
import org.concordsmt.api.CoreMinimizer;
import org.concordsmt.api.Diagnostics;
import org.concordsmt.api.Enumerator;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.Insight;
import org.concordsmt.api.Interpolator;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.NativeAccess;
import org.concordsmt.api.Optimizer;
import org.concordsmt.api.ProofExtractor;
import org.concordsmt.api.Propagation;
import org.concordsmt.api.QuantifierEliminator;
import org.concordsmt.api.SolverSimplifier;
import org.concordsmt.api.Synthesizer;
import org.concordsmt.api.Tactics;
import org.concordsmt.core.reasoning.elimination.EliminationService;
import org.concordsmt.core.reasoning.enumeration.CoreMinimizationService;
import org.concordsmt.core.reasoning.enumeration.EnumerationService;
import org.concordsmt.core.reasoning.horn.HornService;
import org.concordsmt.core.reasoning.interpolation.InterpolationService;
import org.concordsmt.core.reasoning.modelchecking.ModelCheckingService;
import org.concordsmt.core.reasoning.optimization.OptimizationService;
import org.concordsmt.core.reasoning.propagation.PropagationService;
import org.concordsmt.core.reasoning.service.AbductionService;
import org.concordsmt.core.reasoning.service.CertificationService;
import org.concordsmt.core.reasoning.service.DiagnosticsService;
import org.concordsmt.core.reasoning.service.InsightService;
import org.concordsmt.core.reasoning.service.NativeAccessService;
import org.concordsmt.core.reasoning.service.ProofService;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.SimplificationService;
import org.concordsmt.core.reasoning.service.SynthesisService;
import org.concordsmt.core.reasoning.service.TacticService;

/** Hands out the services of a prover. */
interface Services extends ServiceProver {
  @Override
  default Enumerator enumerator() {
    return new EnumerationService(this, Optional.empty());
  }

  @Override
  default CoreMinimizer coreMinimizer() {
    return new CoreMinimizationService(this, Optional.empty());
  }

  @Override
  default Optimizer optimizer() {
    return new OptimizationService(this, Optional.empty(), Optional.empty(), List.of());
  }

  @Override
  default Interpolator interpolator() {
    return new InterpolationService(this, Optional.empty());
  }

  @Override
  default QuantifierEliminator quantifierEliminator() {
    return new EliminationService(this, Optional.empty());
  }

  @Override
  default SolverSimplifier simplifier() {
    return new SimplificationService(this, Optional.empty());
  }

  @Override
  default Tactics tactics() {
    return new TacticService(this, Optional.empty());
  }

  @Override
  default HornSolver hornSolver() {
    return new HornService(
        this, Optional.empty(), HornSolver.DEFAULT_DEPTH, options().resourceLimit(), true);
  }

  @Override
  default ModelChecker modelChecker() {
    return ModelCheckingService.of(this);
  }

  @Override
  default Propagation propagation() {
    return new PropagationService(this, Optional.empty(), List.of());
  }

  @Override
  default Certifier certifier() {
    return new CertificationService(this, Optional.empty());
  }

  @Override
  default ProofExtractor proofExtractor() {
    return new ProofService(this, Optional.empty());
  }

  @Override
  default Abducer abducer() {
    return new AbductionService(this, Optional.empty(), Optional.empty());
  }

  @Override
  default Synthesizer synthesizer() {
    return new SynthesisService(this, Optional.empty());
  }

  @Override
  default Insight insight() {
    return new InsightService(this, Optional.empty(), Optional.empty());
  }

  @Override
  default Diagnostics diagnostics() {
    return new DiagnosticsService(this, Optional.empty());
  }

  @Override
  default NativeAccess nativeAccess() {
    return new NativeAccessService(this, Optional.empty());
  }
}
