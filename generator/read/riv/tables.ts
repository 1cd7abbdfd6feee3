// Written by scripts/riv-tables.ts, from rive-runtime 89c04af7.

/** One letter per property key: varuint, string or bytes, float, colour, or a dot for no such key. */
export const WIRE_LETTERS = [
  "....su.ffffffffffff.ff.ufff....fufff.ccfuuf...ffuuuu.u.suufuuuuffffuuuf........f", // 0
  "ffffffffcfffuuuuffffffuuffffffuuuufffuuuuuuffuffuu......u.s.fu.......u.uu..uufu.", // 80
  "ufffuufuu..ufuuu.fuuuuffffffuuuuuuuuuuuffufsu.uff.u.s..ff.u..u.suu.uuf......uuuf", // 160
  "u..f.us.su..................s...u.f....usu..uffufu..f...ufuffuuffffff...uu..ufff", // 240
  "uffffuuffffffufufffff........uu.....uu.s..sfuuff..ffff..uuu.ff.......uf.uu.....u", // 320
  "u....uffu.......................................................................", // 400
  "..............u...ffffffffffffffffffffff...ff.....f.....uuu..u.......uu...uc.s..", // 480
  "us...uu.....s.uf.uss..su..uusuuufu..uuuu....uuuuuuuuuuuuuuuuuuuuuuuuuuuuu.usfucu", // 560
  "ffffff.u..ucfusuu...u.sffuuuuu..uu.fuu.u.fuu.uuu.ufufu...ffff..u.uffuu.s.uuuffff", // 640
  "..u.uuuufffu..u........usuuuufffu...fuufffffuus...u....uufuu.fuffff.............", // 720
  "u.....ffffff..u.usf....uu..........uc.........u.u.uu....u.uffuuuffs.s.usuuuuu...", // 800
  ".......uff.uuufu...........ff..su.u.....suu...s...uuu.uu................uuuuuu..", // 880
  "..us.uu....uuuuffuuuuuusssuuuuuuuuuuuuuuuuuuuuuuuuuu..uu..uuuuuffuuuuf...u......", // 960
  "ff...uuuuuu......ffu.uufufffufff.uuuuuu........u", // 1040
];

/** Types whose objects take an index in their artboard. */
export const COMPONENTS = [
  "1-8 10-22 24 28 34-36 38-49 51-52 79-83 85-93 95-98 100 107-109 111 121-124 127-131",
  "134-135 137-139 144 147-148 158-165 167 174-175 407 409 420 426 428 432-433 437 441-442",
  "444 449 451-452 491-495 501 506-508 513 520-522 533 546-548 559 565-566 569-575 586-587",
  "592 599 603 606 611-613 616 618-621 625-627 631 637 640 644-645 648 653 663-664 668 670",
  "972 974 1035 1039 1044 1056-1058 1066 1068-1069",
];

/** The other known types. */
export const OTHERS = [
  "9 23 25-27 29-31 37 50 53-78 84 99 102-106 114-118 125-126 141-142 145 168-171 406 422",
  "427 429-431 434-436 438-440 443 445-448 450 471-490 496-500 502-505 509-512 514-517 519",
  "523-525 527-532 534-545 563-564 567-568 584-585 588 590-591 593 596-598 601-602 614-615",
  "617 629-630 642-643 646-647 649 652 654 658-660 662 665-667 669 671-672 970-971 973",
  "1034 1037-1038 1043 1067 1071",
];
