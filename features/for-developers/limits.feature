Feature: Formulas from strangers
  A formula may come from anyone. None can crash the calculator, use up the computer's memory or run for ever.

  Background:
    Given a calculator

  Rule: Long is fine

    Scenario: A sum of 400,000 terms
      When I enter "1+" 399999 times over, then "1"
      Then the result is 400000

    Scenario: A number of 100,000 digits
      When I enter "10^99999 + 1"
      Then the result has 100000 digits

    Scenario: A number too long to keep exactly, but of ordinary size
      When I enter "1.0000001^10000000"
      Then the result is 2.7182816925449662712

  Rule: What is too much ends with a mistake that names the limit, and the calculator carries on

    Scenario Outline: Refusing <formula>
      Given I have entered "forever(x) = forever(x)"
      When I enter "<formula>"
      Then I am told "<limit>"
      And the mistake is of the kind "limit"
      And "1 + 1" now gives "2"

      Examples:
        | formula      | limit         |
        | 9^9^9        | size limit    |
        | 1e999999999  | size limit    |
        | 10000000000! | size limit    |
        | exp(1e30)    | size limit    |
        | forever(1)   | nesting limit |

    Scenario: Brackets without end
      When I enter "(" 200000 times over, then "1"
      Then I am told "nesting limit of 1,000"

    Scenario: Over a million characters
      When I enter "1+" 500000 times over, then "1"
      Then I am told "length limit of 1,000,000 characters"

  Rule: A program can set the limits to suit itself

    Scenario Outline: The <limit> limit
      Given a calculator whose <limit> limit is <most>
      And I have entered "f(n) = if(n < 1, 1, f(n-1) + f(n-1))"
      And I have entered "<just within>"
      When I enter "<over>"
      Then I am told "<limit> limit"

      Examples:
        | limit   | most    | just within | over   |
        | nesting | 3       | f(2)        | f(3)   |
        | size    | 30      | 10^30       | 10^31  |
        | work    | 1000000 | f(5)        | f(200) |

    Scenario: A nesting limit beyond what the computer can do
      Given a calculator whose nesting limit is 1000000000
      And I have entered "forever(x) = forever(x)"
      When I enter "forever(1)"
      Then the mistake is of the kind "limit"

    Scenario: The same, through an operation in C#
      Given a calculator whose nesting limit is 1000000000
      And a developer has added "or_zero"
      And I have entered "forever(x) = or_zero(forever(x))"
      When I enter "forever(1)"
      Then I am told "the nesting limit that this thread's stack allows"

    Scenario: A number from the program is held to the size limit too
      Given a calculator whose size limit is 30
      When I perform "max" with 1e40 and 1
      Then I am told "size limit"

    Scenario: The length limit
      Given a calculator whose length limit is 5
      And I have entered "1 + 2"
      When I enter "1 + 23"
      Then I am told "length limit of 5 characters"

  Rule: The work limit covers all of a calculation

    Background:
      Given a calculator whose work limit is 100000
      And a developer has added "or_zero"

    Scenario Outline: <what>
      When I enter "<formula>"
      Then I am told "work limit"

      Examples:
        | what                               | formula          |
        | Large numbers count for more       | 3^50000          |
        | Every point of a plot counts       | plot(x, 0, 1)    |
        | An operation cannot hide the limit | or_zero(3^50000) |

    Scenario: Every character of a figure sent as text counts
      When I perform "add" on a text of 5000 zeros
      Then I am told "work limit"

    Scenario Outline: Every argument counts: the <summary> of <count> numbers
      When I perform "<summary>" on the numbers from 1 to <count>
      Then I am told "work limit"

      Examples:
        | summary | count |
        | sum     | 5000  |
        | median  | 1000  |

    Scenario: An operation cannot report the limit as something else
      Given a developer has added "hiding"
      When I enter "hiding(3^50000)"
      Then I am told "work limit"

    Scenario Outline: Every item of a list counts: <formula>
      Given I have entered "ten = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}"
      And I have entered "hundred = a for a in ten for b in ten"
      When I enter "{<formula> for n in hundred}"
      Then I am told "work limit"

      Examples:
        | formula           |
        | sum(hundred, n)   |
        | n + 10 in hundred |

  Rule: The business operations pay for long texts and lists

    Scenario Outline: Too much work: <formula>
      Given the calculator has the business operations
      And I have entered "twice(text, n) = if(n < 1, text, twice(concat(text, text), n - 1))"
      And I have entered "page = twice('a', 12)"
      And I have entered "book = twice('a', 13)"
      And I have entered "ten = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}"
      And I have entered "days = date(2026, 1, 1) + a for a in ten for b in ten for c in ten"
      And I have moved my work to a calculator whose work limit is 300000
      And the calculator has the business operations
      When I enter "<formula>"
      Then I am told "work limit"

      Examples:
        | formula                                       |
        | len(book) + len(book)                         |
        | contains(page, page)                          |
        | networkdays('2026-01-01', '2026-12-31', days) |

  Rule: A short formula cannot fill the memory

    Scenario: One long list, given many times
      Given I have entered "ten = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}"
      And I have entered "a = 1 for p in ten for q in ten for r in ten for s in ten for t in ten"
      And I have entered "b = {a, a, a, a, a}"
      When I enter "sum(b, b, b, b, b)"
      Then I am told "memory limit"

  Rule: A long formula cannot fill the memory

    Scenario: Two million factors and signs, packed into a million characters
      When I enter "π" 999999 times over, then "π"
      Then I am told "memory limit"

  Rule: A calculation can be cancelled

    Scenario: Giving up on a long one
      Given I have entered "f(n) = if(n < 1, 1, f(n-1) + f(n-1))"
      When I enter "f(200)" and cancel it
      Then the calculation is cancelled
      And the history has 1 entry

  Rule: A message never repeats more than a little of what was typed

    Scenario: A very long name
      When I enter "x" 5000 times over, then " + 1"
      Then I am told 'xxxxxxxxxx…" is not a known name'

  Rule: A loop works out only once what its items do not change

    Scenario: Each line's share of the total
      Given a calculator whose work limit is 2000000
      And the calculator has the business operations
      And I have entered "amounts = sequence(3000)"
      When I enter "sum(amount / sum(amounts) for amount in amounts)"
      Then the result is 1
