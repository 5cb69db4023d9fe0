const ntsc = { numerator: 30000, denominator: 1001 };
const refuse = (error) => ({ error, text: "", frame: 0 });
const pad = (value, width = 2) => String(value).padStart(width, "0");

export default {
  example: [754.32, ntsc, true, 1],
  port: (has) => (seconds, rate, dropFrame, startHour) => {
    const fps = rate.denominator > 0 ? rate.numerator / rate.denominator : 0;
    if (fps < 1 || fps > 120) return refuse("bad frame rate");
    if (!(seconds >= 0 && seconds <= 1e6) || startHour < 0 || startHour > 23) return refuse("position out of range");
    const nominal = Math.round(fps);
    const frame = Math.floor(seconds * fps + (has("noMargin") ? 0 : 1e-6)) | 0;
    const drop = dropFrame && nominal % 30 === 0 && fps < nominal;
    let label = frame;
    if (drop) {
      const skipped = nominal / 15;
      const perMinute = nominal * 60 - skipped;
      const perTenMinutes = perMinute * 10 + skipped;
      const toInt = has("tenthMinuteFloored") ? Math.floor : Math.trunc;
      const minutes = toInt(((frame % perTenMinutes) - skipped) / perMinute);
      label += 9 * skipped * Math.floor(frame / perTenMinutes) + skipped * minutes;
    }
    const whole = Math.floor(label / nominal);
    const elapsed = Math.floor(whole / 3600);
    const hours = has("wrapsBeforeStartHour") ? startHour + (elapsed % 24) : (startHour + elapsed) % 24;
    const clock = `${pad(hours)}:${pad(Math.floor(whole / 60) % 60)}:${pad(whole % 60)}`;
    return { error: "", text: `${clock}${drop ? ";" : ":"}${pad(label % nominal, nominal > 100 ? 3 : 2)}`, frame };
  },
  witnesses: {
    noMargin: [1.16, { numerator: 25, denominator: 1 }, false, 0],
    tenthMinuteFloored: [600.02, ntsc, true, 1],
    wrapsBeforeStartHour: [7300, ntsc, true, 23],
  },
};
