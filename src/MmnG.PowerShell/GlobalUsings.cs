global using System.Collections;
global using System.Globalization;
global using System.Management.Automation;
global using static System.FormattableString;
