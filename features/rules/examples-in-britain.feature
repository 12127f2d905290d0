# language: en-GB
Feature: Examples from Britain
  A file that names its region writes its dates as people do there.

  Rule: In Britain the day comes first

    Scenario: The third of April
      Given the rules:
        """
        input ordered
        ordered is a date
        due = ordered + 30
        """
      Then the rules give:
        | ordered    | due        |
        | 03/04/2026 | 2026-05-03 |
        | 2026-04-03 | 03/05/2026 |
