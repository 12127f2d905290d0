Feature: Defining your own operations
  Write a formula once, give it a name, and it becomes an operation like any other.

  Background:
    Given a calculator

  Rule: A defined operation is listed, performed and noted like the standard ones

    Scenario: The area of a room
      Given I have entered " area(w, h) = w * h"
      When I perform "area" with 4 and 2.5
      Then the history is:
        | operation          | arguments | result |
        | area(w, h) = w * h |           |        |
        | area               | 4, 2.5    | 10     |
      And the operations include add and area
      And "area" is described as "area(w, h) = w * h", with the example "area(w, h)"

    Scenario: Sending it the last result
      Given I have entered "at_least_5(x) = if(x < 5, 5, x)"
      And I have entered "8"
      When I perform "at_least_5" with "LAST"
      Then the result is 8

  Rule: It uses variables as they are when it is performed

    Scenario: The tax rate changes
      Given I have entered:
        """
        rate = 20%
        vat(net) = net * rate
        rate = 25%
        """
      When I enter "vat(100)"
      Then the result is 25

    Scenario: A variable that is supplied after a first try
      Given I have entered "tip(bill) = bill * share"
      And I have tried "tip(40)" in vain
      And I have entered "share = 10%"
      Then "tip(40)" now gives "4"

  Rule: Its parameters hide anything else of the same name

    Scenario: A parameter called e
      Given I have entered "wage(e) = e * 12"
      When I enter "wage(2)"
      Then the result is 24

  Rule: It may use itself

    Scenario: The Fibonacci numbers
      Given I have entered "fib(n) = if(n < 2, n, fib(n - 1) + fib(n - 2))"
      When I enter "fib(15)"
      Then the result is 610

  Rule: It can be redefined or forgotten

    Scenario: Raising a fee
      Given I have entered "fee(x) = x * 2%"
      When I enter "fee(x) = x * 3%"
      Then "fee(100)" now gives "3"

    Scenario: Dropping a fee
      Given I have entered "fee(x) = x * 2%"
      And I have forgotten "fee"
      When I enter "fee(100)"
      Then the mistake is of the kind "unknown-operation"

    Scenario: Misspelling what to forget
      Given I have entered "discount(x) = x * 2%"
      When I forget "discuont"
      Then I am told 'Did you mean "discount"?'

    Scenario: Those that use it follow
      Given I have entered "tax(net) = net * 19%"
      And I have entered "gross(net) = net + tax(net)"
      And I have entered "gross(100)"
      When I enter "tax(net) = net * 7%"
      Then "gross(100)" now gives "107"

  Rule: A definition that makes no sense changes nothing

    Scenario Outline: <definition>
      When I enter "<definition>"
      Then I am told "<why>"
      And the mistake is of the kind "invalid-definition"
      And the history is empty

      Examples:
        | definition   | why                                  |
        | add(a) = a   | is a built-in operation              |
        | f(x, x) = x  | names two parameters                 |
        | f(x + 1) = x | needs plain names for its parameters |
        | f(LAST) = 1  | is a reserved word                   |
