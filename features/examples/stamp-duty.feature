Feature: Stamp duty
  A rule file with real bands: the tax on buying a home in England, from April 2025.

  Background:
    Given the rules in "../../examples/stamp-duty.rules"

  Rule: It gives the figures in HM Revenue and Customs' two worked examples

    Scenario: A house for £295,000, and a first home for £500,000
      Then the rules give:
        | price    | first_time_buyer | tax     |
        | £295,000 | false            | £4,750  |
        | £500,000 | true             | £10,000 |
      And every rule and branch has been tried

  Rule: Each rate applies only within its band, and the relief ends above £500,000

    Scenario: At the edges
      Then the rules give:
        | price      | first_time_buyer | tax      |
        | £125,000   | false            | £0       |
        | £500,001   | true             | £15,000  |
        | £2,000,000 | false            | £153,750 |

    Scenario: A pound below the top of each band, where the tax is just short of a whole pound
      Then the rules give:
        | price      | first_time_buyer | tax      |
        | £249,999   | false            | £2,499   |
        | £924,999   | false            | £36,249  |
        | £1,499,999 | false            | £93,749  |
        | £1,999,999 | false            | £153,749 |
        | £499,999   | true             | £9,999   |

  Rule: The examples are enough

    Scenario: No slip would go unnoticed
      Then the rules have no warnings
      And the examples in this file would notice any slip
