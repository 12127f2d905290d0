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
