package highground.optimisation.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A linear or mixed-integer linear programme. A variable is an int, its number in the programme.
 * GLOP solves linear programmes and SCIP solves mixed-integer programmes, because these two solvers
 * can be interrupted.
 */
public final class LinearProgramme {
  /** Stands in for a variable that does not exist. Its value is always 0. */
  public static final int NO_VARIABLE = -1;

  public static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A weighted sum of variables that must lie between a lower and an upper bound. */
  public static final class Constraint {
    private final int number;
    private final double lowerBound;
    private final double upperBound;
    private final Map<Integer, Double> terms = new TreeMap<>();

    private Constraint(int number, double lowerBound, double upperBound) {
      this.number = number;
      this.lowerBound = lowerBound;
      this.upperBound = upperBound;
    }

    public Constraint plus(int variable, double coefficient) {
      if (variable != NO_VARIABLE && coefficient != 0) {
        terms.merge(variable, coefficient, Double::sum);
      }
      return this;
    }

    public Constraint plus(List<Integer> variables, double coefficient) {
      variables.forEach(variable -> plus(variable, coefficient));
      return this;
    }
  }

  /** The best solution that the solver found, with the bound that it proved. */
  public static final class Solution {
    private final MPSolutionResponse response;
    private final ObjectiveBound objectiveBound;

    private Solution(MPSolutionResponse response, ObjectiveBound objectiveBound) {
      this.response = response;
      this.objectiveBound = objectiveBound;
    }

    public ObjectiveBound objectiveBound() {
      return objectiveBound;
    }

    public double value(int variable) {
      return variable == NO_VARIABLE ? 0 : response.getVariableValue(variable);
    }

    public int integerValue(int variable) {
      return (int) Math.round(value(variable));
    }

    /**
     * The change in the objective if the constraint's bound rises by one unit. Only a linear
     * programme has dual values.
     */
    public double dualValue(Constraint constraint) {
      return response.getDualValue(constraint.number);
    }
  }

  private final MPModelProto.Builder model;
  private final List<Constraint> constraints = new ArrayList<>();

  private LinearProgramme(boolean maximising) {
    model = MPModelProto.newBuilder().setMaximize(maximising);
  }

  public static LinearProgramme minimising() {
    return new LinearProgramme(false);
  }

  public static LinearProgramme maximising() {
    return new LinearProgramme(true);
  }

  public int continuousVariable(double lowerBound, double upperBound) {
    model.addVariable(
        MPVariableProto.newBuilder().setLowerBound(lowerBound).setUpperBound(upperBound));
    return model.getVariableCount() - 1;
  }

  public int integerVariable(double lowerBound, double upperBound) {
    int variable = continuousVariable(lowerBound, upperBound);
    model.getVariableBuilder(variable).setIsInteger(true);
    return variable;
  }

  /** Adds the term coefficient × variable to the objective. */
  public void addToObjective(int variable, double coefficient) {
    if (variable != NO_VARIABLE) {
      MPVariableProto.Builder builder = model.getVariableBuilder(variable);
      builder.setObjectiveCoefficient(builder.getObjectiveCoefficient() + coefficient);
    }
  }

  /** Gives one variable's value in a known solution, from which branch and bound may start. */
  public void hint(int variable, double value) {
    model.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value);
  }

  public Constraint between(double lowerBound, double upperBound) {
    Constraint constraint = new Constraint(constraints.size(), lowerBound, upperBound);
    // OR-Tools drops a constraint without bounds. That would shift the dual values of all later
    // constraints.
    if (lowerBound > -INFINITY || upperBound < INFINITY) {
      constraints.add(constraint);
    }
    return constraint;
  }

  public Constraint atMost(double upperBound) {
    return between(-INFINITY, upperBound);
  }

  public Constraint atLeast(double lowerBound) {
    return between(lowerBound, INFINITY);
  }

  public Constraint equalTo(double value) {
    return between(value, value);
  }

  /** Solves to optimality. The programme must be small and feasible. */
  public Solution solve() {
    return solveToGap(0);
  }

  /** Solves to within a relative gap of the optimum. The programme must be small and feasible. */
  public Solution solveToGap(double relativeGap) {
    return solve(TimeLimit.ofSeconds(3600), relativeGap).orElseThrow();
  }

  /**
   * Solves to within a relative gap of the optimum. Empty if the programme is infeasible, or if no
   * solution was found in time.
   */
  public Optional<Solution> solve(TimeLimit timeLimit, double relativeGap) {
    return solve(
        timeLimit,
        relativeGap,
        model.getVariableList().stream().anyMatch(MPVariableProto::getIsInteger));
  }

  /** Solves the linear relaxation, in which integer variables may take fractions. */
  public Optional<Solution> solveRelaxation(TimeLimit timeLimit) {
    return solve(timeLimit, 0, false);
  }

  private Optional<Solution> solve(TimeLimit timeLimit, double relativeGap, boolean mixedInteger) {
    if (timeLimit.isOver()) {
      return Optional.empty();
    }
    MPModelProto.Builder complete = model.clone();
    if (!mixedInteger) {
      complete
          .clearSolutionHint()
          .getVariableBuilderList()
          .forEach(each -> each.setIsInteger(false));
    }
    constraints.forEach(
        constraint ->
            complete.addConstraint(
                MPConstraintProto.newBuilder()
                    .setLowerBound(constraint.lowerBound)
                    .setUpperBound(constraint.upperBound)
                    .addAllVarIndex(constraint.terms.keySet())
                    .addAllCoefficient(constraint.terms.values())));
    MPSolver solver =
        NativeSolverThreads.call(() -> MPSolver.createSolver(mixedInteger ? "SCIP" : "GLOP"));
    AtomicBoolean freed = new AtomicBoolean();
    return NativeSolverThreads.call(
        () -> {
          try {
            return run(solver, complete.build(), timeLimit, relativeGap, mixedInteger);
          } finally {
            synchronized (freed) {
              freed.set(true);
              solver.delete();
            }
          }
        },
        timeLimit,
        () -> {
          synchronized (freed) {
            if (!freed.get()) {
              solver.interruptSolve();
            }
          }
        });
  }

  private static Optional<Solution> run(
      MPSolver solver,
      MPModelProto model,
      TimeLimit timeLimit,
      double relativeGap,
      boolean mixedInteger) {
    String error = solver.loadModelFromProto(model);
    if (!error.isEmpty()) {
      throw new IllegalStateException(error);
    }
    SolverClock clock = timeLimit.clock();
    if (clock.isWall()) {
      solver.setTimeLimit(1 + (long) (1000 * timeLimit.secondsLeft()));
    } else if (mixedInteger) {
      solver.setSolverSpecificParametersAsString(
          "limits/totalnodes = " + clock.unitsIn(timeLimit.secondsLeft()));
    }
    MPSolverParameters parameters = new MPSolverParameters();
    if (mixedInteger) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, relativeGap);
    }
    MPSolver.ResultStatus status = solver.solve(parameters);
    if (mixedInteger && !clock.isWall()) {
      clock.countWork(solver.nodes());
    }
    // An unfinished linear programme proves no bound.
    if (status != MPSolver.ResultStatus.OPTIMAL
        && !(mixedInteger && status == MPSolver.ResultStatus.FEASIBLE)) {
      return Optional.empty();
    }
    double objective = solver.objective().value();
    return Optional.of(
        new Solution(
            solver.createSolutionResponseProto(),
            new ObjectiveBound(
                objective, mixedInteger ? solver.objective().bestBound() : objective)));
  }
}
