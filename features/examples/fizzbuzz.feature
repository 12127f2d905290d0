Feature: FizzBuzz
  In this counting game you say Fizz for a multiple of 3, and Buzz for a multiple of 5.
  A developer has taught it to the calculator, which shows that an operation can answer in words.

  Background:
    Given a calculator

  Rule: Multiples of 3 and 5 become words

    Scenario Outline: Saying <number>
      Given the calculator plays FizzBuzz
      When I perform "fizzbuzz" with <number>
      Then the result is "<said>"

      Examples:
        | number | said     |
        | 0      | 0        |
        | 1      | 1        |
        | 3      | Fizz     |
        | 5      | Buzz     |
        | 6      | Fizz     |
        | 10     | Buzz     |
        | 15     | FizzBuzz |

  Rule: More rules make a harder game

    Scenario Outline: Saying <number> with Sizz and Bang
      Given the calculator plays FizzBuzz with these further rules:
        | multiples of | say  |
        | 7            | Sizz |
        | 11           | Bang |
      When I enter "fizzbuzz(<number>)"
      Then the result is "<said>"

      Examples:
        | number | said         |
        | 7      | Sizz         |
        | 33     | FizzBang     |
        | 105    | FizzBuzzSizz |
