Feature: Sums insured and limits

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.7.1 @informative
  Rule: A sum should take in fitting and lettering
    The sum insured (suma ubezpieczenia) should cover the items' value with the cost of mounting or
    installing them, and the cost of any inscriptions or letters that they bear.

    Informative: It guides the choice of a sum. The terms attach no consequence to a sum set too low,
    beyond the limit of § 8.

  @clause.pzu-glass/terms.7.2
  Rule: Each of nine categories has its own sum
    The policyholder sets a separate sum for:

    - 1) glazing of greenhouses, hothouses and orangeries
    - 2) glazing of hotbeds (inspekty)
    - 3) glazing of residential buildings
    - 4) glazing of buildings and premises used for trade, services or production
    - 5) glazing of public buildings
    - 6) advertising glazing, signs and display cases outside the building or premises
    - 7) neon tubes
    - 8) stone cladding
    - 9) other glass items that equip the building or premises

    Scenario: A policy with all nine categories
      10 000 × (4.5 + 5 + 3.3 + 4.5 + 4.5 + 10 + 6.3 + 2.5 + 5)% = 4 560.

      Given a private policyholder
      And these sums insured:
        | greenhouse glazing      | 10 000 |
        | hotbed glazing          | 10 000 |
        | residential glazing     | 10 000 |
        | commercial glazing      | 10 000 |
        | public building glazing | 10 000 |
        | outdoor advertising     | 10 000 |
        | neon tubes              | 10 000 |
        | stone cladding          | 10 000 |
        | other glass             | 10 000 |
      When the premium is quoted
      Then clause terms.7.2 says "90 000 PLZ"
      And the premium is 4 560 PLZ

    Scenario Outline: A category with no sum, or a sum of 0, is not insured
      Given these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | <sum>  |
      And these damaged items:
        | category | value |
        | neon     | 4 000 |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.7.2

      Examples:
        | sum |
        |     |
        | 0   |

  @clause.pzu-glass/terms.7.3 @informative
  Rule: A sum should take in all such items on the property
    The sum for each kind of item should cover the value of all the items declared for insurance
    within the property that the policyholder occupies: the building, structure, premises or room.

    Informative: It guides the choice of a sum. No clause reduces an indemnity for under-insurance.

  @clause.pzu-glass/terms.8.1
  Rule: The indemnity is the loss, up to the limit
    PZU pays an indemnity (odszkodowanie) equal to the loss, and no more than the upper limit of
    its liability.

    Scenario Outline: A loss under, at and over the limit
      Given commercial glazing insured for 10 000 PLZ
      And these damaged items:
        | category   | value  |
        | commercial | <loss> |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | loss      | indemnity |
        | 9 999.99  | 9 999.99  |
        | 10 000.00 | 10 000.00 |
        | 10 000.01 | 10 000.00 |

  @clause.pzu-glass/terms.8.2
  Rule: Each line of the policy is its own limit
    The upper limit is the sum insured stated in the policy. The sum stated for one kind of item,
    which is one line of the policy, is the limit for the items of that line.

    Scenario: What one category leaves unused does not help another
      Given these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 5 000  |
        | scaffolding        | 1 000  |
      And these damaged items:
        | category   | value |
        | commercial | 8 000 |
        | neon       | 4 000 |
        | neon       | 3 000 |
      And scaffolding that costs 1 500 PLZ
      When the claim is settled
      Then the categories pay:
        | category    | loss  | paid  | sum left |
        | commercial  | 8 000 | 8 000 | 42 000   |
        | neon        | 7 000 | 5 000 | 0        |
        | scaffolding | 1 500 | 1 000 | 0        |
      And clause terms.8.2 deducts 2 500 PLZ
      And the indemnity is 14 000.00 PLZ
