global using System.Collections;
global using System.Globalization;
global using System.Management.Automation;
global using static MmnG.InvariantText;
