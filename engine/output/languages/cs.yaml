code: cs
decimal_mark: ","
phrases: {}
