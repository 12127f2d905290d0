Feature: Counting and statistics
  Questions about whole numbers, and summaries of a list.

  Background:
    Given a calculator

  Rule: Counting gives exact whole numbers

    Scenario Outline: <question>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | question                                  | formula         | answer  |
        | Orders for five books on a shelf          | 5!              | 120     |
        | Poker hands                               | choose(52, 5)   | 2598960 |
        | The largest tile for three walls          | gcd(12, 18, 30) | 6       |
        | When buses every 4 and 6 minutes coincide | lcm(4, 6)       | 12      |
        | The hour on a clock, 5 hours before 3     | (3 - 5) mod 12  | 10      |

    Scenario Outline: <formula> has no answer
      When I enter "<formula>"
      Then I am told "<why>"

      Examples:
        | formula     | why                                  |
        | (-1)!       | needs a whole number from 0 up       |
        | gcd(1.5, 3) | Each argument must be whole, not 1.5 |

  Rule: A list can be summed up in one number

    Scenario Outline: The <summary> of <list>
      When I perform "<summary>" with <list>
      Then the result is <answer>

      Examples:
        | summary  | list          | answer |
        | sum      | 5, 1, 2 and 9 | 17     |
        | min      | 5, 1, 2 and 9 | 1      |
        | max      | 5, 9, 1 and 2 | 9      |
        | mean     | 5, 1, 2 and 9 | 4.25   |
        | median   | 5, 1, 2 and 9 | 3.5    |
        | median   | 9, 1 and 2    | 2      |
        | variance | 1, 4 and 7    | 9      |
        | stdev    | 1, 4 and 7    | 3      |

    Scenario: One number has no spread
      When I perform "stdev" with 5
      Then I am told "takes at least 2 arguments"
