# Settings for Invoke-MmnGStaffingJob and Invoke-NightlyStaffing.ps1. Each may be left out.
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
    # Shifts takes the options of New-MmnGShiftSchedule.
    # Shifts = @{ ShiftLength = '8h', '4h'; StartEvery = '1h' }

    # The days to staff after today, and other options of Get-MmnGForecast.
    # Days     = 14
    # Forecast = @{ ChangeOn = '2026-01-19' }

    # What you know and the log does not, as options of Edit-MmnGForecast.
    # Adjustments = @(
    #     @{ From = '2026-02-18'; To = '2026-02-19'; CallsFactor = 1.2; Reason = 'Mailing' }
    # )

    # If agents share queues: 'FromLog', a file or a table. Targets then takes the options of New-MmnGTeamPlan.
    # Teams = 'FromLog'

    # With a file of your people, the outputs get a roster. A relative path starts at this file.
    # Staff = 'staff.csv'
}
