Feature: Losses for which PZU is not liable

  Background:
    Given the pzu-glass tariff
    And commercial glazing insured for 50 000 PLZ

  @clause.pzu-glass/terms.6.1
  Rule: Losses up to 500 złoty
    PZU is not liable for a loss that does not exceed 500 złoty.

    Scenario Outline: A loss of 500 pays nothing, and one grosz more pays in full
      Given these damaged items:
        | category   | value  |
        | commercial | <loss> |
      When the claim is settled
      Then the loss counted is <loss> PLZ
      And the indemnity is <indemnity> PLZ
      And the claim is <verdict>

      Examples:
        | loss   | indemnity | verdict                |
        | 499.99 | 0.00      | denied under terms.6.1 |
        | 500.00 | 0.00      | denied under terms.6.1 |
        | 500.01 | 500.01    | not denied             |

  @clause.pzu-glass/terms.6.2
  Rule: Losses while an item is replaced, removed or transported
    PZU is not liable for a loss that arises as the insured item is replaced or taken out during
    maintenance or repair work, or while it is being transported (przewóz).

    Scenario Outline: A pane that breaks in the glazier's hands or on the road
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss came from <cause>
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.6.2

      Examples:
        | cause                                       |
        | replacing or removing the item during works |
        | carriage of the item                        |

  @clause.pzu-glass/terms.6.3
  Rule: Losses from faulty neon equipment
    PZU is not liable for a loss that results from neon equipment working wrongly.

    Scenario: A fault bursts the tube and the pane behind it
      Given these sums insured:
        | neon tubes | 12 000 |
      And these damaged items:
        | category   | value |
        | neon       | 3 000 |
        | commercial | 4 000 |
      And the loss came from faulty neon equipment
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.6.3

  @clause.pzu-glass/terms.6.4
  Rule: Losses from scratching, staining or chipping
    PZU is not liable for a loss that arises from the scratching, scoring, staining or change of
    colour of insured items, or from pieces chipping off their surface.

    Scenario: A scratched pane is not paid for
      Given these damaged items:
        | category   | value | surface only |
        | commercial | 4 000 | yes          |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.6.4

    Scenario: A broken pane beside a scratched one is still paid for
      Given these damaged items:
        | category   | value | surface only |
        | commercial | 3 000 | no           |
        | commercial | 4 000 | yes          |
      When the claim is settled
      Then the indemnity is 3 000.00 PLZ
      And clause terms.6.4 says "Item 2 (commercial glazing) is not covered"

    Scenario: A pane that cracks from a chip is not paid for
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss came from a scratch, stain or chip
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.6.4

  @clause.pzu-glass/terms.6.5
  Rule: Losses from war
    PZU is not liable for a loss caused by acts of war.

    Scenario: A pane broken by shelling is not paid for
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss came from acts of war
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.6.5

  @clause.pzu-glass/terms.6.6
  Rule: Losses caused on purpose by the policyholder's side
    PZU is not liable for a loss caused on purpose (umyślnie) by the policyholder, by someone who
    shares the policyholder's household, or by someone for whom the policyholder is responsible.
    These pages call them all "the policyholder's side".

    Background:
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the policyholder's side acted with intent

    Scenario Outline: Intent has no exception
      Given payment <is> found to be fair
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.6.6

      Examples:
        | is     |
        | is not |
        | is     |

    Scenario: Every ground for a denial is given
      Given the items were away from the insured place
      And the loss came from carriage of the item
      When the claim is settled
      Then the claim is denied under terms.4; terms.6.2; terms.6.6
      And the loss counted is 0 PLZ

  @clause.pzu-glass/terms.6.7
  Rule: Losses from gross negligence, unless it is fair to pay
    PZU is not liable for a loss caused by the gross negligence (rażące niedbalstwo) of the persons
    named in pkt 6. The exception is where, in the circumstances, payment accords with the
    principles of social coexistence or the interests of the national economy. These pages call
    such a payment "fair".

    Background:
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the policyholder's side acted with gross negligence

    Scenario: Gross negligence defeats the claim
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.6.7

    Scenario: The exception restores it in full
      Given payment is found to be fair
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And clause terms.6.7 says "excused"
