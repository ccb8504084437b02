import SwiftUI

public enum Tokens {
    public static let sea50 = Color(.displayP3, red: 0.950295, green: 0.984725, blue: 0.984154, opacity: 1)
    public static let sea100 = Color(.displayP3, red: 0.894358, green: 0.952868, blue: 0.951992, opacity: 1)
    public static let sea200 = Color(.displayP3, red: 0.800269, green: 0.914912, blue: 0.913606, opacity: 1)
    public static let sea300 = Color(.displayP3, red: 0.655852, green: 0.841533, blue: 0.840049, opacity: 1)
    public static let sea400 = Color(.displayP3, red: 0.485888, green: 0.737619, blue: 0.736837, opacity: 1)
    public static let sea500 = Color(.displayP3, red: 0.315651, green: 0.599555, blue: 0.601397, opacity: 1)
    public static let sea600 = Color(.displayP3, red: 0.216037, green: 0.494182, blue: 0.497977, opacity: 1)
    public static let sea700 = Color(.displayP3, red: 0.165595, green: 0.391974, blue: 0.395592, opacity: 1)
    public static let sea800 = Color(.displayP3, red: 0.1191, green: 0.297765, blue: 0.300732, opacity: 1)
    public static let sea900 = Color(.displayP3, red: 0.078306, green: 0.215107, blue: 0.217477, opacity: 1)
    public static let sea950 = Color(.displayP3, red: 0.031177, green: 0.118517, blue: 0.120162, opacity: 1)
}
