Feature: Dates
  A date is a day of the calendar. It has no time and no time zone.

  Background:
    Given a calculator

  Rule: Dates move by whole days, and their difference is days

    Scenario Outline: <what>
      When I enter '<formula>'
      Then the result is shown as "<shown>"

      Examples:
        | what                  | formula                                | shown      |
        | Over a leap day       | date(2024, 2, 28) + 2                  | 2024-03-01 |
        | A month's notice      | date(2026, 12, 31) - 30                | 2026-12-01 |
        | Days since New Year   | date(2026, 3, 18) - date("2026-01-01") | 76         |
        | The later of two days | max(date(2026, 5, 1), "2026-01-01")    | 2026-05-01 |
        | The earlier           | min(date(2026, 5, 1), "2026-01-01")    | 2026-01-01 |

  Rule: Text with the year first counts as a date, and a timestamp as the day written in it

    Scenario Outline: Asking whether <test>
      When I enter '<test>'
      Then the result is true

      Examples:
        | test                                              |
        | date(2026, 12, 19) <= "2026-12-31"                |
        | "2026-01-05" < "2026-12-31"                       |
        | "2026-12-31T23:30:00-08:00" == date(2026, 12, 31) |
        | date(1, 1, 1) < date(9999, 12, 31)                |

  Rule: An order placed at any time of a day was placed on that day

    Scenario Outline: On Christmas Day: <test>
      Given I have entered 'ordered = "2026-12-25T14:30:00"'
      When I enter '<test>'
      Then the result is true

      Examples:
        | test                                    |
        | ordered == "2026-12-25"                 |
        | ordered == "2026-12-25T00:00:00"        |
        | ordered in ("2026-12-24", "2026-12-25") |

  Rule: Two timestamps compare as moments

    Scenario: Morning and evening
      When I enter '"2026-03-06T09:00:00" < "2026-03-06T17:00:00"'
      Then the result is true

    Scenario: The same moment in Berlin and in Athens
      When I enter '"2026-03-06T16:00:00+01:00" == "2026-03-06T17:00:00+02:00"'
      Then the result is true

    Scenario: Only one of them says where it is
      When I enter '"2026-03-06T09:00:00" < "2026-03-06T17:00:00Z"'
      Then I am told "Give both a time zone, or neither"

  Rule: Subtracting timestamps gives whole days, whatever their times

    Scenario: From Friday afternoon to Sunday morning
      When I enter '"2026-03-08T10:00:00" - "2026-03-06T15:00:00"'
      Then the result is 2

  Rule: What is not a date is refused

    Scenario Outline: Refusing <formula>
      When I enter '<formula>'
      Then I am told '<why>'

      Examples:
        | formula                     | why                                        |
        | date(2026, 2, 30)           | for year 2026, month 2, day 30             |
        | date(31, 12, 2026)          | a day of the calendar, with the year first |
        | date(0, 1, 1)               | date is undefined for year 0               |
        | date(2026, 13, 1)           | date is undefined for year 2026, month 13  |
        | date(2026, 12)              | takes a year, a month and a day            |
        | date(2026, 1, 1) + 0.5      | moves by whole days                        |
        | date(2026, 1, 1) * 2        | "*" does not work between the date         |
        | date(2026, 1, 1) < 20261231 | A date, such as date(2026, 12, 31)         |
        | "2026-01-01" < "31.12.2026" | A date, such as date(2026, 12, 31)         |

    Scenario Outline: Half a <unit>
      When I enter "<formula>"
      Then I am told "A <unit> must be whole"

      Examples:
        | unit  | formula            |
        | year  | date(2026.5, 1, 1) |
        | month | date(2026, 1.5, 1) |
        | day   | date(2026, 1, 1.5) |

  Rule: After a date, LAST is that date, never an older number

    Background:
      Given I have entered "5"
      And I have entered "date(2026, 1, 1)"

    Scenario: The day after
      When I enter "LAST + 1"
      Then the result is shown as "2026-01-02"

    Scenario: A slot holds numbers only
      When I store the result in slot 1
      Then I am told "The last result is the date 2026-01-01, but Last and the slots hold numbers only"
