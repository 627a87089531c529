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
    private final double least;
    private final double most;
    private final Map<Integer, Double> terms = new TreeMap<>();

    private Row(int number, double least, double most) {
      this.number = number;
      this.least = least;
      this.most = most;
    }

    public Row plus(int variable, double factor) {
      if (variable != ZERO && factor != 0) {
        terms.merge(variable, factor, Double::sum);
      }
      return this;
    }

    public Row plus(List<Integer> variables, double factor) {
      variables.forEach(variable -> plus(variable, factor));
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
    public double price(Row row) {
      return response.getDualValue(row.number);
    }
  }

  private final MPModelProto.Builder model;
  private final List<Row> rows = new ArrayList<>();

  private Programme(boolean maximising) {
    model = MPModelProto.newBuilder().setMaximize(maximising);
  }

  public static Programme minimising() {
    return new Programme(false);
  }

  public static Programme maximising() {
    return new Programme(true);
  }

  public int variable(double least, double most) {
    model.addVariable(MPVariableProto.newBuilder().setLowerBound(least).setUpperBound(most));
    return model.getVariableCount() - 1;
  }

  public int whole(double least, double most) {
    int variable = variable(least, most);
    model.getVariableBuilder(variable).setIsInteger(true);
    return variable;
  }

  /** Adds the term coefficient × variable to the objective. */
  public void weigh(int variable, double factor) {
    if (variable != ZERO) {
      MPVariableProto.Builder own = model.getVariableBuilder(variable);
      own.setObjectiveCoefficient(own.getObjectiveCoefficient() + factor);
    }
  }

  /** Gives one variable's value in a known solution, from which branch and bound may start. */
  public void hint(int variable, double value) {
    model.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value);
  }

  public Row between(double least, double most) {
    Row row = new Row(rows.size(), least, most);
    // OR-Tools drops a constraint without bounds. That would shift the dual values of all later
    // constraints.
    if (least > -UNLIMITED || most < UNLIMITED) {
      rows.add(row);
    }
    return row;
  }

  public Row atMost(double most) {
    return between(-UNLIMITED, most);
  }

  public Row atLeast(double least) {
    return between(least, UNLIMITED);
  }

  public Row equalTo(double value) {
    return between(value, value);
  }

  /** Solves to optimality. The programme must be small and feasible. */
  public Solution solve() {
    return solveWithin(0);
  }

  /** Solves to within a relative gap of the optimum. The programme must be small and feasible. */
  public Solution solveWithin(double gap) {
    return solve(Budget.ofSeconds(3600), gap).orElseThrow();
  }

  /**
   * Solves to within a relative gap of the optimum. Empty if the programme is infeasible, or if no
   * solution was found in time.
   */
  public Optional<Solution> solve(Budget budget, double gap) {
    return solve(
        budget, gap, model.getVariableList().stream().anyMatch(MPVariableProto::getIsInteger));
  }

  /** Solves the linear relaxation, in which integer variables may take fractions. */
  public Optional<Solution> solveRelaxed(Budget budget) {
    return solve(budget, 0, false);
  }

  private Optional<Solution> solve(Budget budget, double gap, boolean whole) {
    if (budget.isOver()) {
      return Optional.empty();
    }
    MPModelProto.Builder complete = model.clone();
    if (!whole) {
      complete
          .clearSolutionHint()
          .getVariableBuilderList()
          .forEach(each -> each.setIsInteger(false));
    }
    rows.forEach(
        row ->
            complete.addConstraint(
                MPConstraintProto.newBuilder()
                    .setLowerBound(row.least)
                    .setUpperBound(row.most)
                    .addAllVarIndex(row.terms.keySet())
                    .addAllCoefficient(row.terms.values())));
    MPSolver solver = Natives.call(() -> MPSolver.createSolver(whole ? "SCIP" : "GLOP"));
    AtomicBoolean freed = new AtomicBoolean();
    return Natives.call(
        () -> {
          try {
            return run(solver, complete.build(), budget, gap, whole);
          } finally {
            synchronized (freed) {
              freed.set(true);
              solver.delete();
            }
          }
        },
        budget,
        () -> {
          synchronized (freed) {
            if (!freed.get()) {
              solver.interruptSolve();
            }
          }
        });
  }

  private static Optional<Solution> run(
      MPSolver solver, MPModelProto model, Budget budget, double gap, boolean whole) {
    String error = solver.loadModelFromProto(model);
    if (!error.isEmpty()) {
      throw new IllegalStateException(error);
    }
    SolverClock clock = budget.clock();
    if (clock.isWall()) {
      solver.setTimeLimit(1 + (long) (1000 * budget.secondsLeft()));
    } else if (whole) {
      solver.setSolverSpecificParametersAsString(
          "limits/totalnodes = " + clock.unitsIn(budget.secondsLeft()));
    }
    MPSolverParameters parameters = new MPSolverParameters();
    if (whole) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    }
    MPSolver.ResultStatus status = solver.solve(parameters);
    if (whole && !clock.isWall()) {
      clock.countWork(solver.nodes());
    }
    // An unfinished linear programme proves no bound.
    if (status != MPSolver.ResultStatus.OPTIMAL
        && !(whole && status == MPSolver.ResultStatus.FEASIBLE)) {
      return Optional.empty();
    }
    double objective = solver.objective().value();
    return Optional.of(
        new Solution(
            solver.createSolutionResponseProto(),
            new Standing(objective, whole ? solver.objective().bestBound() : objective)));
  }
}
