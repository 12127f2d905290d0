Feature: Operations from developers
  A developer can add operations in C#. They can do all that the standard ones can. These scenarios use:

  - double, area and clamp, which take one, two and three numbers, and dozen, which takes none
  - initials, which takes any number of words and gives text
  - or_zero, which tries its argument and gives 0 if that fails
  - series, which adds up a formula for k = 1, 2, 3 and so on
  - fee, which refuses an amount of nothing, and broken, which always fails
  - timed_out, which gives up waiting, and wrapping and hiding, which throw an exception of their own if their argument fails
  - rough, which works a formula out at k = 2 to a number of digits, and forgetful, which tries that without naming k
  - add_ten, which has the calculator do its sum

  Background:
    Given a calculator

  Rule: An added operation is used like any other

    Scenario Outline: Entering <formula>
      Given a developer has added "<operation>"
      When I enter '<formula>'
      Then the result is <answer>

      Examples:
        | operation | formula                           | answer |
        | double    | double(21)                        | 42     |
        | area      | area(4, 2.5) + 1                  | 11     |
        | clamp     | clamp(12, 0, 10)                  | 10     |
        | dozen     | 2 * dozen()                       | 24     |
        | initials  | initials("value", "added", "tax") | "VAT"  |
        | or_zero   | or_zero(1/0) + or_zero(5)         | 5      |
        | rough     | rough(k, 1) + rough(k, 1000)      | 4      |
        | series    | series(k^2, 10)                   | 385    |

    Scenario: Rough values may be too small to show
      Given a developer has added "rough"
      Then "1 + rough(exp(-1e6 * k), 5)" now gives "1"

    Scenario: A program can see which operations evaluate only what they need
      Given a developer has added "or_zero"
      Then the on-demand operations are if, ifs, switch, coalesce and or_zero

    Scenario: It is listed after the others
      Given a calculator with only add
      And a developer has added "double"
      And a developer has added "area"
      And a developer has added "clamp"
      Then the operations are add, double, area and clamp
      And "double" is described as "An operation added by the program.", with the example "double(x)"
      And "area" is described as "An operation added by the program.", with the example "area(x, y)"
      And "clamp" is described as "An operation added by the program.", with the example "clamp(x, y, z)"

    Scenario Outline: Its arguments are checked: <formula>
      Given a developer has added "<operation>"
      When I enter "<formula>"
      Then I am told "<why>"

      Examples:
        | operation | formula     | why                                   |
        | area      | area(4)     | takes 2 arguments, but was given 1    |
        | initials  | initials(7) | Text is wanted here, not the number 7 |

    Scenario Outline: It cannot take from <least> to <most> arguments
      When a developer describes an operation that takes from <least> to <most> arguments
      Then I am told "cannot take from <least> to <most> arguments"

      Examples:
        | least | most |
        | 3     | 2    |
        | -1    | 2    |

  Rule: Its name must be one that a formula can use

    Scenario Outline: The name "<name>"
      When a developer adds "double" under the name "<name>"
      Then I am told "<why>"

      Examples:
        | name    | why           |
        | times 2 | is not a name |
        | 2x      | is not a name |
        |         | is not a name |
        | pi      | is a constant |

  Rule: An operation is replaced only when that is asked for

    Scenario Outline: Adding <operation> twice
      Given a developer has added "<operation>"
      When a developer adds "<operation>" under the name "<operation>"
      Then I am told "is already an operation"

      Examples:
        | operation |
        | double    |
        | area      |
        | clamp     |

    Scenario: Replacing a standard operation on purpose
      Given a developer has replaced "abs" with "double"
      When I enter "abs(-4)"
      Then the result is -8

    Scenario: Definitions use the replacement from then on
      Given I have entered "size(x) = abs(x)"
      And I have entered "size(-4)"
      And a developer has replaced "abs" with "double"
      Then "size(-4)" now gives "-8"

    Scenario: A newer standard operation gives way without being asked
      Given a calculator with only count and add
      When a developer adds "double" under the name "count"
      Then the operations are add and count

    Scenario: So does a business operation that comes later
      Given a developer has added "clamp"
      And the calculator has the business operations
      Then "clamp" is described as "An operation added by the program.", with the example "clamp(x, y, z)"

    Scenario: A replaced definition is the developer's from then on
      Given I have entered "twice(x) = x + x"
      And a developer has replaced "twice" with "double"
      When I enter "twice(x) = 0"
      Then I am told "is a built-in operation"

  Rule: An operation that fails changes nothing

    Scenario: Failing on purpose
      Given a developer has added "fee"
      When I enter "fee(0)"
      Then I am told "A fee needs an amount above 0."
      And the mistake is of the kind "undefined"

    Scenario: Failing by accident
      Given a developer has added "broken"
      When I enter "1 + broken(2)"
      Then I am told 'The operation "broken" failed: the rate table is missing'
      And the history is empty

    Scenario Outline: The real cause is reported for <formula>
      Given a developer has added "<operation>"
      When I enter "<formula>"
      Then the mistake is of the kind "<kind>"

      Examples:
        | operation | formula       | kind             |
        | timed_out | timed_out(1)  | operation-failed |
        | wrapping  | wrapping(1/0) | division-by-zero |
        | hiding    | hiding(1/0)   | operation-failed |

  Rule: A slip in the program is named at once

    Scenario Outline: Null for <what>
      When a developer passes null for <what>
      Then the developer is told "Value cannot be null. (Parameter '<parameter>')"

      Examples:
        | what                    | parameter |
        | a formula               | formula   |
        | a lambda                | function  |
        | an operation's function | function  |

    Scenario Outline: The slip in <formula>
      Given a developer has added "<operation>"
      When I enter "<formula>"
      Then I am told "<advice>"

      Examples:
        | operation | formula         | advice                       |
        | rough     | rough(k, 0)     | Ask for 1 to 1,000 digits    |
        | rough     | rough(k, 1001)  | Ask for 1 to 1,000 digits    |
        | forgetful | forgetful(1, 3) | Set Variable on an operation |

  Rule: An operation may calculate with its calculator, but not change it

    Scenario: Only the outer calculation is noted
      Given a developer has added "add_ten"
      When I enter "add_ten(1) + add_ten(2)"
      Then the result is 23
      And the history has 1 entry

    Scenario Outline: Trying to <meddle>
      Given I have entered "rate = 5"
      And I have entered "42"
      And a developer has added an operation "meddle" that tries to <meddle>
      When I enter "meddle(1)"
      Then I am told "may calculate with its calculator, but not change it"
      And the history has 2 entries
      And "rate" now gives "5"

      Examples:
        | meddle            |
        | store a result    |
        | reset the history |
        | set a variable    |
        | forget a variable |
        | add an operation  |
        | restore a state   |

  Rule: A rule file can use it too

    Scenario: A developer's operation
      Given the rules may use a developer's "dozen"
      And the rules:
        """
        eggs = 2 * dozen()
        """
      Then the rule eggs gives 24
