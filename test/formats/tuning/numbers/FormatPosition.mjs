import { round } from "./wx.mjs";

const padded = (value, digits) => String(value).padStart(digits, "0");

export default {
  example: [48.858372, 2.294481, 1],
  port: (has) => (latitude, longitude, wanted) => {
    if (!(Math.abs(latitude) <= 90) || !Number.isFinite(longitude))
      return { error: "not on the map", latitude: "", longitude: "", zone: 0 };
    const decimals = Math.min(Math.max(wanted, 0), 4);
    const perSecond = 10 ** decimals;
    const sexagesimal = (degrees, positive, negative) => {
      const units = round(Math.abs(degrees) * 3600 * perSecond);
      let seconds = Math.floor(units / perSecond);
      let minutes = Math.floor(seconds / 60);
      if (has("secondsDoNotCarry")) minutes = Math.floor(Math.abs(degrees) * 60);
      seconds -= minutes * 60;
      const fraction = decimals > 0 ? `.${padded(units % perSecond, decimals)}` : "";
      const side = degrees < 0 && (units !== 0 || has("sideOfRoundedZero")) ? negative : positive;
      return `${Math.floor(minutes / 60)} ${padded(minutes % 60, 2)}' ${padded(seconds, 2)}${fraction}" ${side}`;
    };
    let wrapped = longitude % 360;
    if (has("dateLineStaysEast") ? wrapped > 180 : wrapped >= 180) wrapped -= 360;
    else if (wrapped < -180) wrapped += 360;
    return {
      error: "",
      latitude: sexagesimal(latitude, "N", "S"),
      longitude: sexagesimal(wrapped, "E", "W"),
      zone: latitude >= -80 && latitude < 84 ? Math.floor(wrapped / 6) + 31 : 0,
    };
  },
  witnesses: {
    secondsDoNotCarry: [48.84999, 2.294481, 1],
    sideOfRoundedZero: [51.4778, -0.00001, 1],
    dateLineStaysEast: [-16.8, 180, 1],
  },
};
