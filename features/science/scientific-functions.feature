Feature: Scientific functions
  Roots, logarithms and angles, with the constants pi, tau and e.

  Background:
    Given a calculator

  Rule: Roots and logarithms that come out even are exact

    Scenario Outline: Exactly <formula>
      When I enter "<formula>"
      Then the result is <answer>
      And the result is exact

      Examples:
        | formula     | answer |
        | sqrt(2.25)  | 1.5    |
        | (-8)^(1/3)  | -2     |
        | hypot(3, 4) | 5      |
        | log(1000)   | 3      |
        | log(8, 4)   | 1.5    |

  Rule: The others are approximate, and right in every digit shown

    Scenario Outline: Approximately <formula>
      When I enter "<formula>"
      Then the result is <answer>
      And the result is approximate

      Examples:
        | formula   | answer                  |
        | sqrt(2)   | 1.4142135623730950488   |
        | 2π        | 6.2831853071795864769   |
        | 2τ        | 12.566370614359172954   |
        | ln(10)    | 2.302585092994045684    |
        | sin(1e22) | -0.85220084976718880177 |

  Rule: Angles are in radians, unless marked as degrees

    Scenario Outline: The angle in <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula          | answer |
        | cos(pi)          | -1     |
        | sin(30°)         | 0.5    |
        | cos(60 deg)      | 0.5    |
        | degrees(asin(1)) | 90     |

  Rule: Where there is no real answer, the calculator says what was wanted

    Scenario Outline: Refusing <formula>
      When I enter "<formula>"
      Then I am told "<wanted>"
      And the mistake is of the kind "undefined"

      Examples:
        | formula   | wanted                        |
        | sqrt(-4)  | a number that is not negative |
        | ln(0)     | a number above 0              |
        | asin(2)   | a number from -1 to 1         |
        | tan(90°)  | not an odd multiple of 90°    |
        | log(5, 1) | a base above 0 other than 1   |
