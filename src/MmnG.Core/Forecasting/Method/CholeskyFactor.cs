#if NET
using System.Numerics;
#endif

namespace MmnG;

/// <summary>
/// The lower triangle L with L Lᵀ equal to a covariance. A forecast from a year needs forty of them, and MathNet's
/// managed one, which has no vector instructions, took most of the forecast's time.
/// </summary>
internal sealed class CholeskyFactor
{
    private readonly double[][] rows;

    /// <param name="covariance">The lower triangle, by row.</param>
    /// <param name="noise">What is added to its diagonal.</param>
    [MethodImpl(Compilation.Hot)]
    public CholeskyFactor(double[][] covariance, double[] noise)
    {
        rows = new double[covariance.Length][];
        for (int i = 0; i < rows.Length; i++)
        {
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++)
                row[j] = (covariance[i][j] - Dot(row, rows[j], 0, j)) / rows[j][j];
            row[i] = Math.Sqrt(covariance[i][i] + noise[i] - Dot(row, row, 0, i));
            rows[i] = row;
        }
    }

    /// <summary>The x for which the covariance times x gives these values.</summary>
    public double[] Solve(double[] values)
    {
        double[] solution = [.. values];
        SolveLower(solution, 0);
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            solution[i] /= rows[i][i];
            for (int j = 0; j < i; j++)
                solution[j] -= solution[i] * rows[i][j];
        }
        return solution;
    }

    /// <summary>Entry i is the squared length of the solution of L x = e(i).</summary>
    public double[] DiagonalOfInverse()
    {
        double[] diagonal = new double[rows.Length];
        double[] column = new double[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            Array.Clear(column, i, column.Length - i);
            column[i] = 1;
            SolveLower(column, i);
            diagonal[i] = Dot(column, column, i, column.Length);
        }
        return diagonal;
    }

    [MethodImpl(Compilation.Inline)]
    private static double Dot(double[] one, double[] other, int from, int end)
    {
        double sum = 0;
        int i = from;
#if NET
        Vector<double> sums = Vector<double>.Zero;
        for (; i <= end - Vector<double>.Count; i += Vector<double>.Count)
            sums += new Vector<double>(one, i) * new Vector<double>(other, i);
        sum = Vector.Sum(sums);
#endif
        for (; i < end; i++)
            sum += one[i] * other[i];
        return sum;
    }

    /// <summary>Solves L x = values in place, for values that are 0 before the first.</summary>
    [MethodImpl(Compilation.Hot)]
    private void SolveLower(double[] values, int first)
    {
        for (int i = first; i < rows.Length; i++)
            values[i] = (values[i] - Dot(rows[i], values, first, i)) / rows[i][i];
    }
}
