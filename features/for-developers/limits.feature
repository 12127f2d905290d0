Feature: Formulas from strangers
  A formula may come from anyone. None can crash the calculator, use up the computer's memory or run for ever.
  Work is counted in small units: the usual limit of 3,000,000,000 lasts a few seconds.

  Background:
    Given a calculator

  Rule: Long is fine

    Scenario: A number of 100,000 digits
      When I enter "10^99999 + 1"
      Then the result has 100000 digits

    Scenario: A sum of 400,000 ones
      When I enter "1+" 399999 times over, then "1"
      Then the result is 400000

  Rule: What is too much is refused with the name of the limit, and the calculator carries on

    Scenario: A number of millions of digits
      When I enter "9^9^9"
      Then I am told "size limit"
      And "1 + 1" now gives "2"

    Scenario: An operation that calls itself without end
      Given I have entered "forever(x) = forever(x)"
      When I enter "forever(1)"
      Then I am told "nesting limit"
      And "1 + 1" now gives "2"

  Rule: A program can set the limits to suit itself

    Scenario: Formulas of five characters at most
      Given a calculator whose length limit is 5
      And I have entered "1 + 2"
      When I enter "1 + 23"
      Then I am told "length limit of 5 characters"

  Rule: What a program hands over counts as work too

    Background:
      Given I have moved my work to a calculator whose work limit is 100000

    Scenario: Too many figures
      When I perform "sum" on the numbers from 1 to 5000
      Then I am told "work limit"

    Scenario: One figure that is too long
      When I perform "add" on a text of 5000 zeros
      Then I am told "work limit"

  Rule: A calculation can be cancelled, and then leaves no trace

    Scenario: Giving up on a family tree of 200 generations
      Given I have entered "people(generations) = if(generations < 1, 1, people(generations - 1) + people(generations - 1))"
      When I enter "people(200)" and cancel it
      Then the calculation is cancelled
      And the history has 1 entry

  Rule: A total that is needed for each item of a list is paid for only once

    Scenario: The shares of 3,000 amounts, with little work allowed
      Given a calculator whose work limit is 2000000
      And the calculator has the business operations
      And I have entered "amounts = sequence(3000)"
      When I enter "sum(amount / sum(amounts) for amount in amounts)"
      Then the result is 1
