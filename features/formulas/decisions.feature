Feature: Decisions
  A formula can compare things, and choose between two answers.

  Background:
    Given a calculator

  Rule: A comparison is true or false

    Scenario Outline: Asking whether <test>
      When I enter '<test>'
      Then the result is <answer>
      And the result is shown as "<answer>"

      Examples:
        | test               | answer |
        | 0.1 + 0.2 == 0.3   | true   |
        | 1 == 2             | false  |
        | 3! != 6            | false  |
        | 2 >= 2 and 1 < 2   | true   |
        | 1 > 2 or 2 <= 1    | false  |
        | not 1 > 2          | true   |
        | "gold" == "silver" | false  |
        | (1 < 2) == (2 < 3) | true   |

    Scenario: A figure that arrives as text
      Then '"5" == 5' now gives "true"

    Scenario Outline: Words are not figures: <formula>
      When I enter '<formula>'
      Then I am told 'A number is wanted here, not the text "five"'

      Examples:
        | formula      |
        | 4 < "five"   |
        | sqrt("five") |

  Rule: Only what is needed is worked out

    Scenario Outline: Never dividing in <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula            | answer |
        | if(2 > 1, 10, 1/0) | 10     |
        | if(2 < 1, 1/0, 20) | 20     |
        | 1 > 2 and 1/0 > 0  | false  |
        | 1 < 2 or 1/0 > 0   | true   |

  Rule: ifs takes the first test that holds, and switch the first case that matches

    Scenario Outline: <what>
      When I enter '<formula>'
      Then the result is <answer>

      Examples:
        | what             | formula                               | answer |
        | A middle band    | ifs(12 >= 50, 1/0, 12 >= 10, 5%, 0)   | 0.05   |
        | Below every band | ifs(2 >= 50, 10%, 2 >= 10, 5%, 0)     | 0      |
        | A known country  | switch("FR", "DE", 19%, "FR", 20%)    | 0.2    |
        | Any other        | switch("IT", "DE", 19%, "FR", 20%, 0) | 0      |

    Scenario Outline: With no match and nothing to fall back on, <formula> has no answer
      When I enter '<formula>'
      Then I am told '<why>'
      And the mistake is of the kind "undefined"

      Examples:
        | formula                 | why                                     |
        | ifs(2 >= 50, 10%)       | No test of ifs holds                    |
        | switch("IT", "DE", 19%) | No case of switch matches the text "IT" |

  Rule: True and false are not numbers

    Scenario Outline: Mixing them in <formula>
      When I enter "<formula>"
      Then I am told "<why>"

      Examples:
        | formula     | why                                                      |
        | (1 < 2) + 1 | A number is wanted here, not the truth value true        |
        | true + true | A number is wanted here, not the truth value true        |
        | if(1, 2, 3) | A test, true or false, is wanted here, not the number 1. |
