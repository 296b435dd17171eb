# Settings for Invoke-NightlyStaffing.ps1. Each of the five may be left out.
@{
    # Options of the cmdlets that read logs. An ordinary log needs none.
    Reading = @{
        # TimeZone     = 'Europe/Amsterdam'
        # OpeningHours = 'Mon-Fri 08:00-20:00', 'Sat 09:00-14:00'
        # QueueGroup   = @{ Sales = 'sales*', '30175' }
        # ExcludeDate  = '2026-02-03'
    }

    # Options of Find-MmnGStaffing. An AgentFactor here takes the place of the nightly calibration.
    Targets = @{
        ServiceLevel = '80%'
        Within       = '20s'
        MaxAbandon   = '5%'
        Shrinkage    = '30%'
    }

    # Past and future holidays, written as yyyy-MM-dd. This is the one in synthetic-calls.csv.
    Holiday = @('2026-01-26')

    # 'Queue' staffs each queue apart. If all agents take all calls, write $null.
    GroupBy = 'Queue'

    # With this, the workbook and the report also get shifts. OpeningHours above keep them inside your hours.
    # ShiftLength = '8h', '4h'
}
