Feature: Choosing the operations
  A program decides which operations its calculator offers.

  Rule: A calculator starts with the standard operations, a chosen few, or none

    Scenario: The standard ones
      Given a calculator
      Then the operations include add, subtract, multiply, divide, round, sqrt and plot
      And every operation has a description, and an example that works

    Scenario: A chosen few
      Given a calculator with only subtract and add
      When I multiply 2 and 3
      Then I am told '"multiply" operation not supported.'
      And the operations are subtract and add

    Scenario: The same one twice
      When I ask for a calculator with only add and ADD
      Then I am told '"add" is already an operation'

    Scenario: None at all, though signs such as + still work
      Given a calculator with no operations
      And the time is 09:00
      When I enter "1 + 2"
      Then the history is:
        | time  | operation | result |
        | 09:00 | 1 + 2     | 3      |
      And the operations are nothing

  Rule: An operation works without a calculator, but then has no memory

    Background:
      Given a calculator

    Scenario: Subtracting on its own
      When I use "subtract" on its own with 100 and "20.5"
      Then the result is 79.5
      And the history is empty

    Scenario Outline: <operation> with <arguments>
      When I use "<operation>" on its own with <arguments>
      Then I am told "<why>"

      Examples:
        | operation | arguments      | why                               |
        | add       | "LAST" and 1   | hold nothing outside a calculator |
        | add       | "SLOT_1" and 1 | hold nothing outside a calculator |
        | add       | nothing        | takes at least 1 argument         |
        | plot      | "x", 0 and 1   | perform it on a calculator        |
