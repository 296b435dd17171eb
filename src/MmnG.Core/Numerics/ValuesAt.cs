namespace MmnG;

/// <summary>Several functions at y. The weight of y, as a share of the greatest, tells how much they matter.</summary>
internal delegate double[] ValuesAt(double y, double weight);
