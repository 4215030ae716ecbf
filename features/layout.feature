Feature: Layout

  Background:
    Given client A authenticated with C

  Scenario Outline: The main menu in <orientation>
    Given device orientation is <orientation>
    Then shapes conform to specifications (in file "<drawing>"):
      | Layout Artifact                  | Rule                |
      | application return to main menu  | home                |
      | title                            | title               |
      | main menu new single player game | start single player |
      | main menu new multiplayer game   | start multiplayer   |
    And the layout is sound

    Examples:
      | orientation | drawing               |
      | portrait    | Frame - Portrait.svg  |
      | landscape   | Frame - Landscape.svg |

  @needs:resize
  Scenario Outline: A game on a <device> in <orientation>
    Given the viewport is <width> by <height>
    And device orientation is <orientation>
    When "main menu new single player game" is tapped
    Then shapes conform to specifications:
      | Layout Artifact                 | Specifications File | Rule |
      | board                           | <board>             |      |
      | application return to main menu | <frame>             | home |
    And shape board conforms to layout specification play area from "<board>"
    And "application return to main menu" is at least 44 by 44
    And the layout is sound

    Examples:
      | device | width | height | orientation | board                 | frame                 |
      | phone  | 390   | 844    | portrait    | Board.svg             | Frame - Portrait.svg  |
      | phone  | 390   | 844    | landscape   | Board - Landscape.svg | Frame - Landscape.svg |
      | tablet | 768   | 1024   | portrait    | Board.svg             | Frame - Portrait.svg  |
      | tablet | 768   | 1024   | landscape   | Board - Landscape.svg | Frame - Landscape.svg |

  Scenario: The server's board has six squares a side
    When "main menu new single player game" is tapped
    Then shapes conform to specifications (in file "Squares.svg"):
      | Layout Artifact | Rule         | Within |
      | square a1       | first square | board  |
      | square f6       | last square  | board  |
    And "dark score" is left of "light score"
    And "board" is fully on screen
