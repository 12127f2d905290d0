Feature: Variables
  Give a value a name, and use the name from then on.

  Background:
    Given a calculator

  Rule: A variable keeps its value until it is set again

    Scenario: Setting a rate
      When I enter "rate = 8.25%"
      Then there is no result
      And "200 * rate" now gives "16.50"

    Scenario: A running total
      Given I have entered "total = 10"
      And I have entered "tip = 2"
      When I enter "total = total + 5"
      Then the variables are:
        | name  | value |
        | total | 15    |
        | tip   | 2     |

    Scenario: A mistake leaves the old value
      Given I have entered "total = 10"
      When I enter "total = 1/0"
      Then I am told "Cannot divide by zero"
      And "total" now gives "10"

  Rule: Names can be in any language, and letter case does not matter

    Scenario Outline: <name>
      Given I have entered "<name> = 2"
      When I enter "<used as> * 3"
      Then the result is 6

      Examples:
        | name      | used as   |
        | größe     | GRÖßE     |
        | _price_2  | _Price_2  |
        | कीमत      | कीमत      |
        | slot_size | SLOT_SIZE |
        | slot_     | slot_     |

    Scenario: Sharing a name with an operation
      Given I have entered "min = 3"
      When I enter "min(min, 5)"
      Then the result is 3

  Rule: The calculator's own words cannot be taken

    Scenario Outline: <name> = 3
      When I enter "<name> = 3"
      Then I am told '"<name>" is a <what>'

      Examples: Constants
        | name  | what     |
        | pi    | constant |
        | e     | constant |
        | tau   | constant |
        | true  | constant |
        | false | constant |

      Examples: Memory and joining words
        | name   | what          |
        | LAST   | reserved word |
        | SLOT_1 | reserved word |
        | and    | reserved word |
        | or     | reserved word |
        | not    | reserved word |
        | mod    | reserved word |
        | deg    | reserved word |

  Rule: A variable can be forgotten

    Scenario: Forgetting a rate
      Given I have entered "rate = 5%"
      And I have forgotten "rate"
      When I enter "rate"
      Then the mistake is of the kind "unknown-name"

    Scenario Outline: Forgetting <name>
      Given I have entered "rate = 5%"
      When I forget "<name>"
      Then I am told '<why>'

      Examples:
        | name    | why                        |
        | rtae    | Did you mean "rate"?       |
        | weather | There is nothing to forget |
        | pi      | "pi" is built in           |
        | add     | "add" is built in          |
