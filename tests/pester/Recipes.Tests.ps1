# The rows are made up from each system's column names. They show that a recipe runs, not that it fits a real export.
Describe 'The recipe for <System>' -ForEach @(
    @{ System = 'Five9'; Handled = 200; Lines = 'TIMESTAMP,QUEUE WAIT TIME,TALK TIME,HOLD TIME,AFTER CALL WORK TIME,ABANDONED',
        '"Thu, 27 Oct 2016 14:51:34",00:00:12,00:02:30,00:00:20,00:00:30,', '"Thu, 27 Oct 2016 14:52:00",00:00:45,,,,1' }
    @{ System = 'Issabel'; Handled = 200; Lines = 'Start Time,Duration,Duration Wait,Status', '2026-01-20 09:00:12,00:03:20,00:00:12,Success', ',-,00:00:45,Abandoned' }
    @{ System = 'Zendesk Talk'; Handled = 200; Lines = 'created_at,wait_time,talk_time,wrap_up_time,completion_status',
        '2026-01-20T09:00:00Z,12,170,30,completed', '2026-01-20T09:00:30Z,0,0,0,abandoned_in_ivr', '2026-01-20T09:01:00Z,45,0,0,abandoned_in_queue' }
    @{ System = 'Cisco UCCX'; Handled = $null; Lines = 'queueTime,disposition', '12,2', '45,1' }
    @{ System = '3CX'; Handled = $null; Lines = 'Caller,WaitTime', 'x,PT45S' }
) {
    It 'reads one answered call and one hang-up' {
        $log, $answered = "$TestDrive/log.csv", "$TestDrive/answered.csv"
        Set-Content $log $Lines
        Set-Content $answered 'Caller,WaitTime', 'y,PT12S'
        $recipe = (Select-String "^# ${System}:" "$ModuleFolder/docs/call-logs.md" -Context 0, 1).Context.PostContext[0]
        Invoke-Expression $recipe | ForEach-Object { "$($_.Outcome) $($_.WaitSeconds) $($_.HandleTimeSeconds)" } | Should -Be "Served 12 $Handled", 'Abandoned 45 '
    }
}
