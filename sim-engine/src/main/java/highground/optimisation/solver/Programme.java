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
public final class Programme {
  /** Stands in for a variable that does not exist. Its value is always 0. */
  public static final int ZERO = -1;

  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** A weighted sum of variables that must lie between a lower and an upper bound. */
  public static final class Row {
    private final int number;
    private final double lowerBound;
    private final double upperBound;
    private final Map<Integer, Double> terms = new TreeMap<>();

    private Row(int number, double lowerBound, double upperBound) {
      this.number = number;
      this.lowerBound = lowerBound;
      this.upperBound = upperBound;
    }

    public Row plus(int variable, double coefficient) {
      if (variable != ZERO && coefficient != 0) {
        terms.merge(variable, coefficient, Double::sum);
      }
      return this;
    }

    public Row plus(List<Integer> variables, double coefficient) {
      variables.forEach(variable -> plus(variable, coefficient));
      return this;
    }
  }

  /** The best solution that the solver found, with the bound that it proved. */
  public static final class Solution {
    private final MPSolutionResponse response;
    private final Standing standing;

    private Solution(MPSolutionResponse response, Standing standing) {
      this.response = response;
      this.standing = standing;
    }

    public Standing standing() {
      return standing;
    }

    public double value(int variable) {
      return variable == ZERO ? 0 : response.getVariableValue(variable);
    }

    public int whole(int variable) {
      return (int) Math.round(value(variable));
    }

    /**
     * The change in the objective if the constraint's bound rises by one unit. Only a linear
     * programme has dual values.
     */
    public double price(Row constraint) {
      return response.getDualValue(constraint.number);
    }
  }

  private final MPModelProto.Builder model;
  private final List<Row> constraints = new ArrayList<>();

  private Programme(boolean maximising) {
    model = MPModelProto.newBuilder().setMaximize(maximising);
  }

  public static Programme minimising() {
    return new Programme(false);
  }

  public static Programme maximising() {
    return new Programme(true);
  }

  public int variable(double lowerBound, double upperBound) {
    model.addVariable(
        MPVariableProto.newBuilder().setLowerBound(lowerBound).setUpperBound(upperBound));
    return model.getVariableCount() - 1;
  }

  public int whole(double lowerBound, double upperBound) {
    int variable = variable(lowerBound, upperBound);
    model.getVariableBuilder(variable).setIsInteger(true);
    return variable;
  }

  /** Adds the term coefficient × variable to the objective. */
  public void weigh(int variable, double coefficient) {
    if (variable != ZERO) {
      MPVariableProto.Builder builder = model.getVariableBuilder(variable);
      builder.setObjectiveCoefficient(builder.getObjectiveCoefficient() + coefficient);
    }
  }

  /** Gives one variable's value in a known solution, from which branch and bound may start. */
  public void hint(int variable, double value) {
    model.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value);
  }

  public Row between(double lowerBound, double upperBound) {
    Row constraint = new Row(constraints.size(), lowerBound, upperBound);
    // OR-Tools drops a constraint without bounds. That would shift the dual values of all later
    // constraints.
    if (lowerBound > -UNLIMITED || upperBound < UNLIMITED) {
      constraints.add(constraint);
    }
    return constraint;
  }

  public Row atMost(double upperBound) {
    return between(-UNLIMITED, upperBound);
  }

  public Row atLeast(double lowerBound) {
    return between(lowerBound, UNLIMITED);
  }

  public Row equalTo(double value) {
    return between(value, value);
  }

  /** Solves to optimality. The programme must be small and feasible. */
  public Solution solve() {
    return solveWithin(0);
  }

  /** Solves to within a relative gap of the optimum. The programme must be small and feasible. */
  public Solution solveWithin(double relativeGap) {
    return solve(Budget.ofSeconds(3600), relativeGap).orElseThrow();
  }

  /**
   * Solves to within a relative gap of the optimum. Empty if the programme is infeasible, or if no
   * solution was found in time.
   */
  public Optional<Solution> solve(Budget timeLimit, double relativeGap) {
    return solve(
        timeLimit,
        relativeGap,
        model.getVariableList().stream().anyMatch(MPVariableProto::getIsInteger));
  }

  /** Solves the linear relaxation, in which integer variables may take fractions. */
  public Optional<Solution> solveRelaxed(Budget timeLimit) {
    return solve(timeLimit, 0, false);
  }

  private Optional<Solution> solve(Budget timeLimit, double relativeGap, boolean mixedInteger) {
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
      Budget timeLimit,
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
            new Standing(objective, mixedInteger ? solver.objective().bestBound() : objective)));
  }
}
