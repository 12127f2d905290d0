Feature: Complex numbers
  A developer has taught the calculator a new kind of value. complex(1, 2) is 1 + 2i.

  Background:
    Given a calculator
    And the calculator knows complex numbers

  Rule: They calculate exactly, with each other and with ordinary numbers on either side

    Scenario Outline: <formula>
      When I enter "<formula>"
      Then the result is shown as "<shown>"
      And the result is exact

      Examples:
        | formula                            | shown           |
        | complex(1, 2) * complex(3, 4)      | complex(-5, 10) |
        | complex(1, 2) + 0.1                | complex(1.1, 2) |
        | 5 - complex(1, 2)                  | complex(4, -2)  |
        | complex(-5, 10) / complex(3, 4)    | complex(1, 2)   |
        | -complex(1, 2)                     | complex(-1, -2) |
        | sum(complex(n, 1) for n in {1, 2}) | complex(3, 2)   |
        | complex(0, 1) * complex(0, 1) = -1 | true            |

    Scenario Outline: Performing <operation>
      When I perform "<operation>" on the results of "complex(1, 2)" and "2"
      Then the result is shown as "<shown>"

      Examples:
        | operation | shown           |
        | add       | complex(3, 2)   |
        | subtract  | complex(-1, 2)  |
        | multiply  | complex(2, 4)   |
        | divide    | complex(0.5, 1) |
        | sum       | complex(3, 2)   |

  Rule: Every digit of both parts is right

    Scenario: Thirty digits, after a cancellation
      Given a calculator that shows 30 digits
      And the calculator knows complex numbers
      When I enter "complex(sqrt(2), exp(200) + 42 - exp(200))"
      Then the result is shown as "complex(1.41421356237309504880168872421, 42)"
      And the result is approximate

  Rule: One can be a variable, or the last result

    Scenario: Turning by a right angle, twice
      Given I have entered "i = complex(0, 1)"
      And I have entered "3 * i"
      When I enter "(LAST * i).real"
      Then the result is -3

  Rule: What they do not support is refused

    Scenario Outline: Refusing <formula>
      When I enter "<formula>"
      Then I am told '<why>'

      Examples:
        | formula                       | why                                                       |
        | complex(1, 2) < complex(3, 4) | There is no order between complex(1, 2) and complex(3, 4) |
        | max(1, complex(3, 4))         | There is no order                                         |
        | min(complex(3, 4), 1)         | There is no order                                         |
        | complex(1, 2) ^ 2             | "^" does not work between complex(1, 2) and the number 2  |
        | sqrt(complex(1, 2))           | A number is wanted here, not complex(1, 2)                |
        | 1 / complex(0, 0)             | Cannot divide by zero                                     |

    Scenario: Saving one
      Given I have entered "complex(1, 2)"
      When I save the result
      Then I am told "complex(1, 2) cannot be saved"
