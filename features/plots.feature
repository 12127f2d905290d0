Feature: Plots
  Give a formula in x and two ends, and get a chart. A width and a height in characters may follow.

  Background:
    Given a calculator

  Rule: Both axes are labelled in round numbers

    Scenario: A hill
      When I enter "plot(-x**2, -2, 2, 50, 11)"
      Then the chart is:
        """
         0 +                 ************
           |             ****      |     ****
        -1 +          ***          |         ***
           |        **             |            **
        -2 +      **               |              **
           |    **                 |                **
        -3 +   *                   |                  *
           | **                    |                   **
        -4 +*                      |                     *
           ++----------+-----------+----------+----------+
           -2         -1           0          1          2
        """

    Scenario: A wave, between ends that are formulas
      When I enter "plot(sin(x), -pi, 2pi, 50, 11)"
      Then the chart is:
        """
           1 +              |     ****
             |              |   **    **
         0.5 +              |  *        *
             |              |**          **
           0 +*-------------*--------------*-------------*
             | *           *|               *           *
        -0.5 +  **        * |                *        **
             |    *     **  |                 **     *
          -1 +     *****    |                   *****
             +-----+--------+--------+---------+--------+-
                  -2        0        2         4        6
        """

    Scenario: A constant
      When I enter "plot(5, 0, 10, 50, 9)"
      Then the chart is:
        """
        8 +
          |
        6 +
          |***********************************************
        4 +
          |
        2 +
          ++--------+--------+---------+--------+--------+
           0        2        4         6        8       10
        """

    Scenario: Something very small
      When I enter "plot(1e-30 * x, 0, 4, 50, 11)"
      Then the chart is:
        """
        4e-30 +                                        ***
              |                                   *****
        3e-30 +                             ******
              |                        *****
        2e-30 +                   *****
              |              *****
        1e-30 +        ******
              |   *****
            0 +***
              ++----------+---------+----------+---------+
               0          1         2          3         4
        """

  Rule: Where a curve breaks, no line is drawn across

    Scenario: A pole
      When I enter "plot(1/x, -2, 2, 50, 15)"
      Then the chart is:
        """
         6 +                       |*
           |                       | *
         4 +                       | *
           |                       |  *
         2 +                       |   ***
           |                       |      ***************
         0 +-----------------------+---------------------*
           |***************        |
        -2 +               ***     |
           |                  **   |
        -4 +                    *  |
           |                    *  |
        -6 +                     * |
           ++----------+-----------+----------+----------+
           -2         -1           0          1          2
        """
      And the curve is in 2 pieces

    Scenario: Two poles
      When I enter "plot(tan(x), -pi, pi, 50, 15)"
      Then the chart is:
        """
         10 +          *           |         *
            |          *           |         *
            |          *           |         *
          5 +          *           |         *
            |         *            |        *
            |     ****             |    ****
          0 +*****-------------*********-------------*****
            |              ****    |             ****
            |             *        |            *
         -5 +            *         |           *
            |            *         |           *
            |            *         |           *
        -10 +            *         |           *
            +--------+-------------+-------------+--------
                    -2             0             2
        """
      And the curve is in 3 pieces

    Scenario: Steps
      When I enter "plot(floor(x), 0, 4, 50, 11)"
      Then the chart is:
        """
        4 +                                              *
          |
        3 +                                   ************
          |
        2 +                       ************
          |
        1 +            ************
          |
        0 +************
          ++-----------+----------+-----------+----------+
           0           1          2           3          4
        """

  Rule: Only the part that exists is drawn

    Scenario: A root
      When I enter "plot(sqrt(x), -4, 4, 50, 11)"
      Then the chart is:
        """
          2 +                      |                   ***
            |                      |              *****
        1.5 +                      |          ****
            |                      |      ****
          1 +                      |    **
            |                      |  **
        0.5 +                      |**
            |                      *
          0 +                      *
            ++----------+----------+----------+----------+
            -4         -2          0          2          4
        """

    Scenario: A logarithm
      When I enter "plot(ln(x), -2, 4, 50, 11)"
      Then the chart is:
        """
           |               |                           ***
         1 +               |                   ********
           |               |             ******
           |               |         ****
         0 +---------------+------***---------------------
           |               |    **
           |               |  **
        -1 +               | *
           |               | *
           ++--------------+--------------+--------------+
           -2              0              2              4
        """

  Rule: The height of a pole is cut off, but that of a real peak is not

    Scenario Outline: The top of <formula>
      When I enter "plot(<formula>, -1, 1)"
      Then the vertical axis runs from 0 to <top>

      Examples:
        | formula            | top  |
        | 1 / (x - 0.3001)^2 | 400  |
        | 1 / (x^2 + 0.001)  | 1000 |

  Rule: A plot is an operation like any other

    Scenario: Performing it by name
      When I perform "plot" with "-x**2", "-pi" and 2
      Then the chart is 80 columns wide
      And the plot is titled "-x**2"
      And the vertical axis runs from -10 to 0
      And the history has 1 entry

    Scenario: Using variables, slots and definitions
      Given I have entered:
        """
        x = 1000
        rate = 10%
        grown(amount, years) = amount * (1 + rate * years)
        100
        """
      And I have stored the result in slot 1
      When I enter "plot(grown(SLOT_1, x), 0, 10)"
      Then the horizontal axis runs from 0 to 10
      And the vertical axis runs from 100 to 200
      And the plot is titled "grown(SLOT_1, x)"

    Scenario: Inside a definition
      Given I have entered "line(slope) = plot(slope * x, 0, 1)"
      When I enter "line(5)"
      Then the vertical axis runs from 0 to 5

  Rule: A plot that cannot be drawn says why

    Scenario Outline: <plot>
      When I enter "<plot>"
      Then I am told '<why>'

      Examples:
        | plot                  | why                                     |
        | plot(x, 2, 1)         | from a lower to a higher number         |
        | plot(x, 1, 1)         | from a lower to a higher number         |
        | plot(x, 0, true)      | A number is wanted here                 |
        | plot(y, 0, 1)         | "y" is not a known name                 |
        | plot(sqrt(x), -2, -1) | no value to draw anywhere from -2 to -1 |
        | plot(x, 0, 1, 5)      | width must be a whole number from 20    |
