Feature: Who and what is insured

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.1
  Rule: Socialised units, natural persons and private units may insure
    PZU insures panes and other glass for units of the socialised economy (jednostki gospodarki
    uspołecznionej), for natural persons, and for units outside the socialised economy. Each is
    called the policyholder (ubezpieczający). These pages call the last two "private".

    Scenario Outline: Both sectors can take out a policy
      Given a <sector> policyholder
      And commercial glazing insured for 50 000 PLZ
      When the premium is quoted
      Then clause terms.1 says "<who>"
      And the premium is <premium> PLZ

      Examples:
        | sector     | who                            | premium |
        | socialised | socialised unit                | 900     |
        | private    | natural person or private unit | 2 250   |

  @clause.pzu-glass/terms.2.1
  Rule: The glass must be held by the policyholder and permanently fitted
    The contract covers panes and other glass items that the policyholder possesses, that are
    fittings or equipment of buildings, premises or other usable rooms, and that are permanently
    mounted or installed for their economic purpose.

    Scenario Outline: Only fitted glass in the policyholder's possession is paid for
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | state   |
        | commercial | 4 000 | <state> |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And clause terms.2.1 says "<reason>"

      Examples:
        | state                                | indemnity | reason                               |
        | installed                            | 4 000.00  | held by the policyholder             |
        | not permanently fitted               | 0.00      | not permanently fitted               |
        | not in the policyholder's possession | 0.00      | not in the policyholder's possession |

  @clause.pzu-glass/terms.2.2
  Rule: Nine kinds of item are named as insurable
    The list gives examples and is not closed:

    - 1) window and door panes (szyby)
    - 2) wall and roof glazing
    - 3) glass plates that are part of furniture, advertising cases, counters, tables and shop
      counters
    - 4) partitions, and the screens of offices, boxes and booths
    - 5) mirrors that hang, stand or are set into walls
    - 6) signs and banners, and glass cladding of walls, posts and pillars
    - 7) stained glass (witraże)
    - 8) neon tubes
    - 9) stone cladding

    Scenario Outline: Each named kind is paid for
      Given these sums insured:
        | <category> | 50 000 |
      And these damaged items:
        | category   | value | kind   |
        | <category> | 4 000 | <kind> |
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And clause terms.2.2 says "<kind>"

      Examples:
        | kind                       | category                |
        | window or door pane        | residential glazing     |
        | wall or roof glazing       | greenhouse glazing      |
        | furniture or counter glass | other glass             |
        | partition or booth screen  | commercial glazing      |
        | mirror                     | other glass             |
        | sign or glass cladding     | outdoor advertising     |
        | stained glass              | public building glazing |
        | neon tube                  | neon tubes              |
        | stone cladding             | stone cladding          |

  @clause.pzu-glass/terms.2.3
  Rule: Scaffolding can be insured too, with a sum of its own
    The contract may also cover the cost of putting up the scaffolding (rusztowania) needed to fit
    insured items after their breakage. The cost must be declared, with a separate sum insured.

    Background:
      Given scaffolding insured for 2 000 PLZ

    Scenario: Scaffolding is priced beside the glass
      50 000 × 4.5% + 2 000 × 17.5% = 2 250 + 350.

      Given a private policyholder
      And commercial glazing insured for 50 000 PLZ
      When the premium is quoted
      Then the premium is 2 600 PLZ
      And clause terms.2.3 says "separate sum of 2 000 PLZ"

    Scenario: Scaffolding alone is refused
      Given a private policyholder
      When the premium is quoted
      Then the case is refused under clause terms.2.3

    Scenario: Scaffolding for an item that is not insured is not paid for
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category | value |
        | neon     | 4 000 |
      And scaffolding that costs 1 500 PLZ
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And clause terms.2.3 says "no insured item broke"
      And the claim is denied under terms.7.2

  @clause.pzu-glass/terms.3.1
  Rule: Floors are not insured
    Floor coverings of glass or stone are outside the insurance.

    Scenario: A glass floor tile is not paid for
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | kind           |
        | commercial | 4 000 | floor covering |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.3.1

  @clause.pzu-glass/terms.3.2
  Rule: Glass in machines and installations is not insured
    Glass that is a fitting of technical equipment, such as machines, apparatus and tools, or of an
    installation of any kind, is outside the insurance.

    Scenario: A boiler's gauge glass is not paid for
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | kind                              |
        | commercial | 4 000 | part of a machine or installation |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.3.2

  @clause.pzu-glass/terms.3.3
  Rule: Items that are already damaged are not insured
    Panes, glass items and stone slabs in a damaged state are outside the insurance.

    Scenario: A pane that was cracked before is not paid for
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | state           |
        | commercial | 4 000 | already damaged |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.3.3

  @clause.pzu-glass/terms.3.4
  Rule: Items that await fitting are not insured
    Panes, glass items and stone slabs are outside the insurance until they are finally mounted or
    installed where they are meant to be.

    Scenario: A pane that waits in the yard is not paid for
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | state             |
        | commercial | 4 000 | not yet installed |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.3.4

  @clause.pzu-glass/terms.3.5
  Rule: Vehicle glass is not insured
    Panes in vehicles and other means of transport are outside the insurance.

    Scenario: The windscreen of the shop's van is not paid for
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | kind          |
        | commercial | 4 000 | vehicle glass |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.3.5

  @clause.pzu-glass/terms.4
  Rule: Cover holds at the place named in the contract
    Items are insured at the place that the contract names.

    Scenario Outline: The same pane, at that place and away from it
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the items were <where> the insured place
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the claim is <verdict>

      Examples:
        | where     | indemnity | verdict              |
        | at        | 4 000.00  | not denied           |
        | away from | 0.00      | denied under terms.4 |

  @clause.pzu-glass/terms.5.1
  Rule: The insured peril is breakage
    The insurance covers losses that come from the breaking or smashing (stłuczenie, rozbicie) of
    insured items.

    Scenario Outline: A broken pane is paid for, and a stolen one is not
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss came from <cause>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the claim is <verdict>

      Examples:
        | cause                         | indemnity | verdict                |
        | breakage                      | 4 000.00  | not denied             |
        | something other than breakage | 0.00      | denied under terms.5.1 |

  @clause.pzu-glass/terms.5.2
  Rule: A loss is value that insured items have lost
    A loss (szkoda) is the whole or partial loss of value of insured items, through their
    destruction or damage.

    Scenario: A destroyed pane and a damaged one make the loss, and an uninsured sign does not
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category    | value | repair cost |
        | commercial  | 4 000 |             |
        | commercial  | 3 000 | 700         |
        | advertising | 9 000 |             |
      When the claim is settled
      Then the loss counted is 4 700 PLZ
      And clause terms.5.2 says "4 700 PLZ"
      And the claim is not denied
