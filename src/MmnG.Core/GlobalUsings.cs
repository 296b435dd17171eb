global using System.Globalization;
global using System.Runtime.CompilerServices;
global using System.Text;
global using System.Text.RegularExpressions;
global using static MmnG.InvariantText;
// A cell of a log. The span avoids a string per cell; netstandard2.0 has none without System.Memory,
// which a module cannot load reliably on Windows PowerShell.
#if NET
global using Cell = System.ReadOnlySpan<char>;
#else
global using Cell = string;
#endif
