Feature: Formulas that are easily misread
  Some text is a correct formula that hardly anyone means. The calculator refuses it, and shows how to write each meaning.

  Background:
    Given a calculator

  Rule: A comma that looks like part of a number is not taken to separate two

    Scenario Outline: <formula>
      When I enter "<formula>"
      Then I am told "<advice>"
      And the mistake is of the kind "ambiguous"

      Examples:
        | formula            | advice                                     |
        | min(200, 1,000)    | Write 1000 for one number, or 1, 000       |
        | sum(1,200.50, 3.5) | Write 1200.50 for one number, or 1, 200.50 |

    Scenario: Arguments that are all written close together
      When I enter "sum(100,200,300)"
      Then the result is 600

  Rule: A percentage is not taken for a remainder

    Scenario: Ten percent of something
      Given I have entered "net = 200"
      When I enter "10% net"
      Then I am told "Write 10% * … for a percentage of what follows, or 10 mod … for a remainder"

  Rule: A date is not taken for a sum

    Scenario: The days between two dates
      When I enter "2026-03-18 - 2026-01-01"
      Then I am told 'Write date("2026-03-18") for a date'

    Scenario: With spaces it is a sum
      When I enter "2026 - 12 - 31"
      Then the result is 1983

  Rule: A default that runs into a sum needs brackets

    Background:
      Given I have entered "fee = 5"

    Scenario: The price would be added only when there is no fee
      When I enter "fee ?? 0 + 100"
      Then I am told "Write (fee ?? 0) + …"

    Scenario: A default that is worked out
      When I enter "fee ?? 200 * 5%"
      Then the result is 5

  Rule: Counting tests would count those that fail too

    Scenario: How many are over five?
      When I enter "count(x > 5 for x in {1, 9, 2})"
      Then I am told "count(x for x in list where x > 5)"

  Rule: A month is never taken for a fraction, and a year has four digits

    Scenario: January before February
      When I enter '"2026/01" < "2026/02"'
      Then I am told '"2026/01" can be read in two ways'

    Scenario: The year 26
      When I enter "date(26, 1, 1)"
      Then I am told "Write date(2026, 1, 1)"

  Rule: A strict calculator also refuses what is only sometimes misread

    Scenario Outline: Strictly, <formula>
      Given a strict calculator
      When I enter "<formula>"
      Then I am told "<advice>"

      Examples:
        | formula      | advice                    |
        | max(1,234)   | Write 1234 for one number |
        | 15%(200+100) | Write 15% * …             |
        | 200 + 2%     | Write (200) * (1 + 2%)    |

    Scenario: What everyone reads alike
      Given a strict calculator
      When I enter "200 * (1 + 10%)"
      Then the result is 220
