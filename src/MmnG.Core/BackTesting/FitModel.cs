namespace MmnG;

internal enum FitModel
{
    MmnG,
    ErlangA,
    ErlangC,
    Constant,
}
